package cma.estimation.celestial;

import cma.api.time.Epoch;
import cma.numerics.dynamics.Propagator;
import cma.numerics.dynamics.Trajectories;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An arc's orbits for the current values of its unknowns, with all partial derivatives (Beutler et al. 2010a, eq. 1). */
final class Linearization {

    private final Unknowns unknowns;
    private final Trajectories orbits;
    private final List<Quadratures> quadratures;
    private final Map<Track, TrackRows> rows = new HashMap<>();

    /** When each unknown starts and stops acting, in seconds since the start of the orbits. */
    private final double[] starts;

    private final double[] ends;

    Linearization(Propagator propagator, Unknowns unknowns, Epoch end) {
        this.unknowns = unknowns;
        orbits = propagator.integrate(unknowns.initialStates(), unknowns.adjustments(), end, true);
        quadratures = IntStream.range(0, orbits.satellites().size())
                .mapToObj(s -> new Quadratures(orbits, s, unknowns.orbitParameters(s)))
                .toList();
        starts = new double[unknowns.size()];
        ends = new double[unknowns.size()];
        Arrays.setAll(starts, k -> unknowns.span(k).start().minus(orbits.span().start()));
        Arrays.setAll(ends, k -> unknowns.span(k).end().minus(orbits.span().start()));
    }

    Unknowns unknowns() {
        return unknowns;
    }

    Trajectories orbits() {
        return orbits;
    }

    TrackRows rows(Track track) {
        return rows.computeIfAbsent(track, key -> new TrackRows(key, orbits, unknowns));
    }

    /** Makes a table's rows anew when next asked, after its biases have changed. */
    void forget(Track track) {
        rows.remove(track);
    }

    /** Each unknown's α for the combinations, once it has stopped acting. */
    double[][] finalAlphas() {
        double[][] alphas = new double[unknowns.size()][unknowns.stateSize()];
        for (int k = 0; k < alphas.length; k++) {
            if (k < unknowns.stateSize()) {
                alphas[k][k] = 1;
            }
            for (Unknowns.Share share : unknowns.shares(k)) {
                unknowns.constellation()
                        .addCombined(
                                share.satellite(),
                                share.sign(),
                                quadratures.get(share.satellite()).finalAlpha(share.parameter()),
                                alphas[k]);
            }
        }
        return alphas;
    }

    ArcDesign design(TrackRows table, Chunk chunk) {
        int stateSize = unknowns.stateSize();
        int finished = stateSize;
        while (finished < ends.length && ends[finished] < chunk.start()) {
            finished++;
        }
        int[] live = IntStream.range(finished, ends.length)
                .filter(k -> starts[k] <= chunk.end())
                .toArray();
        return new ArcDesign(finished, live, chunk.weighted(row -> {
            double[] columns = new double[stateSize + live.length + 1];
            for (Row.Term term : row.terms()) {
                unknowns.constellation().addShares(term.satellite(), 1, term.sensitivity(), columns);
                Quadratures own = quadratures.get(term.satellite());
                for (int i = 0; i < live.length; i++) {
                    for (Unknowns.Share share : unknowns.shares(live[i])) {
                        if (share.satellite() == term.satellite()) {
                            columns[stateSize + i] +=
                                    share.sign() * own.partial(share.parameter(), term.time(), term.sensitivity());
                        }
                    }
                }
            }
            for (Row.BiasTerm term : row.biases()) {
                columns[stateSize + Arrays.binarySearch(live, table.unknownOfBias(term.bias()))] += term.partial();
            }
            columns[columns.length - 1] = row.residual();
            return columns;
        }));
    }

    Correction correction(double[] values) {
        return new Correction(
                orbits,
                values,
                IntStream.range(0, quadratures.size())
                        .mapToObj(s -> quadratures
                                .get(s)
                                .combined(
                                        unknowns.constellation().separate(s, values), unknowns.ofSatellite(s, values)))
                        .toList());
    }
}

package cma.forces.tides;

import cma.api.earth.Earth;
import cma.api.earth.TideArguments;
import cma.api.force.Force;
import cma.api.gravity.Doodson;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideModel;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.forces.field.Truncation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A sum of tidal waves, IERS Conventions (2010), eq. 6.15. */
final class WaveSum implements Force.Potential {
    /** The part of a wave's coefficients that goes with the argument of a Doodson number. */
    record Share(Doodson line, int wave, double factor) {}

    private final Earth earth;
    private final int degree;
    private final List<TideModel.Wave> waves;
    private final List<Share> shares = new ArrayList<>();
    private final Set<String> tides;

    /**
     * @param admittance whether to derive minor waves where the model brings none of its own
     * @param tides what it answers to {@link #tides}
     */
    WaveSum(TideFiles files, Optional<Integer> asked, boolean admittance, Set<String> tides, Earth earth) {
        int limit =
                Truncation.limit("degree", asked, files.file(), files.model().degree());
        this.earth = earth;
        this.tides = tides;
        degree = limit;
        waves = files.model().waves().stream()
                .map(wave -> new TideModel.Wave(
                        wave.multipliers(), wave.name(), cut(wave.cosine(), limit), cut(wave.sine(), limit)))
                .toList();
        if (files.published().isPresent()) {
            shares.addAll(files.published().get());
            return;
        }
        for (int i = 0; i < waves.size(); i++) {
            shares.add(new Share(waves.get(i).multipliers(), i, 1));
        }
        if (admittance) {
            shares.addAll(Admittance.shares(waves, files.file().name()));
        }
    }

    /**
     * Degrees 2 to the given one, or to the last that there is. Ocean and atmosphere together keep their mass, and the
     * frame's origin is the centre of mass, so degrees 0 and 1 do not act.
     */
    static Stokes cut(Stokes coefficients, int degree) {
        int last = Math.min(degree, coefficients.degree());
        while (last > 0 && coefficients.amplitude(last) == 0) {
            last--;
        }
        return coefficients.toDegree(last).scaled(n -> n < 2 ? 0 : 1);
    }

    /** How {@link Force.Potential#tides} names a wave of the atmosphere. */
    static String atmospheric(String wave) {
        return "atmospheric tide " + wave;
    }

    @Override
    public int degree() {
        return degree;
    }

    @Override
    public Set<String> tides(Span span) {
        return tides;
    }

    @Override
    public Force.Change during(Span span) {
        return new Knots(this::sum, degree, span);
    }

    private void sum(Epoch epoch, Stokes change) {
        TideArguments arguments = earth.tideArguments(epoch);
        double[] cos = new double[waves.size()];
        double[] sin = new double[waves.size()];
        for (Share share : shares) {
            double angle = share.line().argument(arguments);
            cos[share.wave()] += share.factor() * Math.cos(angle);
            sin[share.wave()] += share.factor() * Math.sin(angle);
        }
        for (int i = 0; i < waves.size(); i++) {
            change.add(cos[i], waves.get(i).cosine());
            change.add(sin[i], waves.get(i).sine());
        }
    }
}

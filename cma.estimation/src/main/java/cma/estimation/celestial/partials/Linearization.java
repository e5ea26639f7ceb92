package cma.estimation.celestial.partials;

import cma.api.force.Constraint;
import cma.api.force.OrbitParameter;
import cma.api.orbit.State;
import cma.api.service.Bound;
import cma.estimation.celestial.data.ObservationGroup;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.dynamics.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An arc's orbits for the current values of its unknowns, with all partial derivatives (Beutler et al. 2010a, eq. 1). */
public final class Linearization {

    /**
     * A leg's weighted rows.
     *
     * @param unknowns the state at the start of its leg, then the parameters that act between then and its end
     * @param rows the derivatives by those, followed by the residual
     */
    public record Design(int[] unknowns, double[][] rows) {}

    private final Unknowns unknowns;
    private final Trajectories orbits;
    private final Legs legs;
    private final List<Quadratures> quadratures;
    private final Map<ObservationGroup, ObservationEquations> rows = new HashMap<>();
    private final Function<ObservationGroup, ObservationEquations> rowMaker;

    /** When each parameter starts and stops acting, in seconds since the start of the orbits. */
    private final double[] starts;

    private final double[] ends;

    /** @param orbits integrated with the current values of the unknowns */
    public Linearization(Trajectories orbits, Unknowns unknowns) {
        this.unknowns = unknowns;
        this.orbits = orbits;
        legs = Legs.of(orbits.span().duration(), unknowns.size(), unknowns.areSparselyObserved());
        quadratures = IntStream.range(0, orbits.satellites().size())
                .mapToObj(s -> new Quadratures(orbits, s, unknowns.orbitParameters(s), unknowns.areSparselyObserved()))
                .toList();
        starts = new double[unknowns.size()];
        ends = new double[unknowns.size()];
        Arrays.setAll(starts, k -> unknowns.span(k).start().minus(orbits.span().start()));
        Arrays.setAll(ends, k -> unknowns.span(k).end().minus(orbits.span().start()));
        rowMaker = group -> new ObservationEquations(group, orbits, unknowns);
    }

    private Linearization(Linearization base, Function<ObservationGroup, ObservationEquations> rowMaker) {
        unknowns = base.unknowns;
        orbits = base.orbits;
        legs = base.legs;
        quadratures = base.quadratures;
        starts = base.starts;
        ends = base.ends;
        this.rowMaker = rowMaker;
    }

    /** The same partials, with the residuals of orbits that are changed by these α(t). */
    public Linearization perturbed(List<DoubleFunction<double[]>> alphas) {
        return new Linearization(this, group -> rows(group).perturbed(alphas));
    }

    /** The same under a further small acceleration on every satellite. */
    public Linearization accelerated(Bound<Function<State, Vector3D>> force) {
        List<Bound<OrbitParameter>> parameter =
                List.of(force.with(new OrbitParameter(force.table(), orbits.span(), force.value(), Constraint.FREE)));
        return perturbed(IntStream.range(0, quadratures.size())
                .mapToObj(s -> new Quadratures(orbits, s, parameter, false).combined(new double[6], new double[] {1}))
                .toList());
    }

    public Unknowns unknowns() {
        return unknowns;
    }

    public Trajectories orbits() {
        return orbits;
    }

    public Legs legs() {
        return legs;
    }

    public ObservationEquations rows(ObservationGroup group) {
        return rows.computeIfAbsent(group, rowMaker);
    }

    /** Makes a table's rows anew when next asked, after its biases have changed. */
    public void forget(ObservationGroup group) {
        rows.remove(group);
    }

    /** The state at the start of the next leg, in the constellation's combinations, as if it were observed. */
    public LegEquations link(int leg) {
        SatelliteCombinations constellation = unknowns.constellation();
        double end = legs.start(leg + 1);
        List<Vector3D> units = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
        List<LegEquations.Block> blocks = new ArrayList<>();
        for (int i = 0; i < unknowns.stateSize(); i++) {
            List<ObservationEquation.Term> terms = new ArrayList<>();
            for (int s = 0; s < constellation.size(); s++) {
                Vector3D part = units.get(i % 3).scalarMultiply(constellation.part(s, i / 6));
                Transition transition = orbits.transition(s, end);
                terms.add(new ObservationEquation.Term(
                        s,
                        end,
                        i % 6 < 3
                                ? transition.sensitivity(part, Vector3D.ZERO)
                                : transition.sensitivity(Vector3D.ZERO, part)));
            }
            blocks.add(new LegEquations.Block(
                    new int[0], List.of(new ObservationEquation(0, terms, List.of(), List.of())), new double[][] {{1}
                    }));
        }
        return new LegEquations(leg, blocks, end);
    }

    public Design design(LegEquations equations) {
        int stateSize = unknowns.stateSize();
        double start = legs.start(equations.leg());
        int[] live = IntStream.range(stateSize, ends.length)
                .filter(k -> acts(k, start, equations.end()))
                .toArray();
        List<Transition> atStart = IntStream.range(0, quadratures.size())
                .mapToObj(s -> orbits.transition(s, start))
                .toList();
        List<Quadratures.Columns> parameters = IntStream.range(0, quadratures.size())
                .mapToObj(s -> quadratures.get(s).columns(start, unknowns.shares(s, live)))
                .toList();
        double[][] weighted = equations.weighted(row -> {
            double[] columns = new double[stateSize + live.length + 1];
            for (ObservationEquation.Term term : row.terms()) {
                unknowns.constellation()
                        .addShares(
                                term.satellite(), atStart.get(term.satellite()).local(term.sensitivity()), columns);
                parameters.get(term.satellite()).add(term.time(), term.sensitivity(), columns, stateSize);
            }
            for (ObservationEquation.BiasTerm term : row.biases()) {
                if (term.unknown() >= 0) {
                    columns[stateSize + Arrays.binarySearch(live, term.unknown())] += term.partial();
                }
            }
            columns[columns.length - 1] = row.residual();
            return columns;
        });
        int firstState = equations.leg() == 0 ? 0 : unknowns.size() + (equations.leg() - 1) * stateSize;
        return new Design(
                IntStream.concat(IntStream.range(firstState, firstState + stateSize), Arrays.stream(live))
                        .toArray(),
                weighted);
    }

    public Correction correction(double[] values) {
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

    /** A state at some time is the one before a pulse there, and a bias holds at both ends of its span. */
    private boolean acts(int unknown, double from, double to) {
        if (starts[unknown] > to || ends[unknown] < from) {
            return false;
        }
        return unknowns.isBias(unknown) || (starts[unknown] < to && (ends[unknown] > from || starts[unknown] == from));
    }
}

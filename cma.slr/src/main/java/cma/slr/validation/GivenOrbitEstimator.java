package cma.slr.validation;

import cma.api.estimation.ArcEquations;
import cma.api.estimation.ArcFit;
import cma.api.estimation.Estimator;
import cma.api.estimation.PassState;
import cma.api.estimation.Residuals;
import cma.api.estimation.Sightings;
import cma.api.gravity.GravityField;
import cma.api.job.Blame;
import cma.api.job.Job;
import cma.api.job.ObservationTable;
import cma.api.observation.Equation;
import cma.api.observation.Observations;
import cma.api.orbit.Orbits;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import cma.numerics.statistics.StationScreening;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The residuals of a job's tables along its tables of positions. No bias is taken off. */
record GivenOrbitEstimator(Job job, double limit) implements Estimator {

    /** In seconds: the polynomials at an arc's ends reach into its neighbours. */
    private static final double MARGIN = 3600;

    @Override
    public ArcEquations normals(Arc arc, PassState state, int degree) {
        throw new IllegalStateException("A given orbit estimates no field");
    }

    @Override
    public Outcome residuals(Arc arc, PassState state, GravityField field) {
        Map<String, InterpolatedOrbit> given = new HashMap<>();
        Map<ObservationTable, Observations> checking = new LinkedHashMap<>();
        for (ObservationTable table : job.observations()) {
            Observations data = table.load(arc);
            if (!table.control() && !table.observable().isTrackedFromGround() && data.arePositions()) {
                table.load(new Arc(arc.index(), arc.span().widened(MARGIN)))
                        .positions()
                        .filter(orbit -> !orbit.points().isEmpty())
                        .ifPresent(orbit -> given.putIfAbsent(orbit.satellite(), new InterpolatedOrbit(orbit)));
            } else if (data.sharesClock()
                    || (!table.observable().isTrackedFromGround()
                            && !data.biases().isEmpty())) {
                job.log()
                        .warn("The strategy given-orbit fits no clock and no ambiguity, and leaves out the table '"
                                + table.name() + "'.");
            } else {
                checking.put(table, data);
            }
        }
        Orbits orbits = (satellite, epoch) ->
                Objects.requireNonNull(given.get(satellite)).state(epoch);
        Map<String, Residuals> residuals = new LinkedHashMap<>();
        Map<String, double[]> statistics = new LinkedHashMap<>();
        checking.forEach((table, data) -> {
            int[] covered = IntStream.range(0, data.epochs().size())
                    .filter(i -> table.observable().satellites().stream()
                            .map(satellite -> Optional.ofNullable(given.get(satellite)))
                            .allMatch(orbit -> orbit.filter(
                                            own -> own.covers(data.reach(i).start())
                                                    && own.covers(data.reach(i).end()))
                                    .isPresent()))
                    .toArray();
            if (covered.length < data.epochs().size()) {
                job.log()
                        .warn(
                                "Arc " + arc.name() + ": " + (data.epochs().size() - covered.length) + " epochs of '"
                                        + table.name()
                                        + "' are left out, because the given orbit does not cover them. Supply its files for that time.");
            }
            if (covered.length > 0) {
                residuals.put(table.name(), residuals(table, data, covered, orbits));
                statistics.putAll(Sightings.statistics(table.name(), data, Arrays.stream(covered), orbits));
            }
        });
        StationScreening.warn(job, residuals);
        return new Outcome(new ArcFit(arc, residuals, List.of(), statistics), List.of());
    }

    @Override
    public Optional<PassState> next(PassState state, GravityField field, List<ArcFit> fits) {
        return Optional.empty();
    }

    private Residuals residuals(ObservationTable table, Observations data, int[] indices, Orbits orbits) {
        List<String> components = table.observable().components();
        double[][] values = new double[components.size()][indices.length];
        boolean[] rejected = new boolean[indices.length];
        for (int i = 0; i < indices.length; i++) {
            int index = indices[i];
            Misfit misfit = new Misfit(new double[components.size()]);
            Blame.on(table.bound(), data.epochs().get(index), () -> {
                data.linearize(index, orbits, misfit);
                return misfit;
            });
            for (int c = 0; c < values.length; c++) {
                values[c][i] = misfit.values[c];
                rejected[i] |= !(Math.abs(misfit.values[c]) <= limit);
            }
        }
        List<String> labels = data.labels().isEmpty()
                ? List.of()
                : Arrays.stream(indices).mapToObj(data.labels()::get).toList();
        if (table.observable().isTrackedFromGround() && !labels.isEmpty()) {
            Set<String> farOff = StationScreening.farOff(labels, values[0]);
            IntStream.range(0, rejected.length).forEach(i -> rejected[i] |= farOff.contains(labels.get(i)));
        }
        return new Residuals(
                components,
                table.observable().unit(),
                Arrays.stream(indices).mapToObj(data.epochs()::get).toList(),
                values,
                rejected,
                labels);
    }

    /** Takes the residuals alone. */
    private record Misfit(double[] values) implements Equation {
        @Override
        public void residual(int component, double observedMinusComputed) {
            values[component] += observedMinusComputed;
        }

        @Override
        public void partial(int component, String satellite, Epoch epoch, Vector3D byPosition, Vector3D byVelocity) {}

        @Override
        public void bias(int component, int index, double partial) {}

        @Override
        public void shared(int component, int index, double partial) {}
    }
}

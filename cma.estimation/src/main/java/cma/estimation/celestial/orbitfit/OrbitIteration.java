package cma.estimation.celestial.orbitfit;

import cma.api.job.Job;
import cma.api.orbit.State;
import cma.api.report.SiUnits;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.estimation.celestial.data.AprioriValues;
import cma.estimation.celestial.data.ArcData;
import cma.estimation.celestial.data.ObservationGroup;
import cma.estimation.celestial.partials.Correction;
import cma.estimation.celestial.partials.Linearization;
import cma.estimation.celestial.partials.ObservationEquations;
import cma.estimation.celestial.partials.SatelliteCombinations;
import cma.estimation.celestial.partials.Unknowns;
import cma.numerics.dynamics.Propagator;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Improves the orbits of one arc until they fit, by the steps of Beutler et al. (2010a), section 3.5: first from the
 * positions alone, then with all tables. A short fit of the initial states goes before.
 */
final class OrbitIteration {
    /** In seconds: the length of the first short fit. Each further one is {@link #GROWTH} times as long. */
    private static final double FIRST_FIT = 5400;

    private static final double GROWTH = 20;

    /** In m: a short fit is done when the orbits move by less. */
    private static final double ROUGH = 100;

    /** In m: the other tables join the positions when the orbits move by less. */
    private static final double NEAR = 20;

    /** In m: below it a correction is linear to a tenth of a micrometre, and needs no new integration. */
    private static final double LINEAR = 0.01;

    /** In m: the same for a change of weights. What it neglects is smooth, and far below the noise that causes it. */
    private static final double LINEAR_IN_NOISE = 0.1;

    /** In m: the same for ranges from the ground alone, whose noise is of millimetres. */
    private static final double LINEAR_IN_RANGES = 1;

    /** In m: after a larger correction the orbits may still be far from the positions, and are integrated roughly. */
    private static final double SETTLING = 30;

    private static final int MOST_ITERATIONS = 25;
    private static final int MOST_READMISSIONS = 3;

    /** After so many iterations near the end, the rejections stay: epochs at the limit could go in and out for ever. */
    private static final int MOST_SCREENED = 8;

    /** So many serve, once the orbits are near. */
    private static final int USUAL_ITERATIONS = 2;

    /**
     * @param correction the last one, which the linearization and its unknowns do not yet hold
     */
    record Fit(Linearization linearization, Correction correction) {

        /** By component, then by epoch. */
        double[][] residuals(ObservationGroup group) {
            return linearization.rows(group).residuals(correction);
        }
    }

    private final Job job;
    private final ArcData data;
    private final AprioriValues apriori;
    private final LinearFit linear;
    private final double gm;
    private final SatelliteCombinations constellation;
    private final Propagator propagator;
    private final ObservedPath path;

    OrbitIteration(Job job, ArcData data, AprioriValues apriori, LinearFit linear) {
        this.apriori = apriori;
        this.job = job;
        this.data = data;
        this.linear = linear;
        gm = apriori.field().scale().gm();
        constellation = new SatelliteCombinations(job, data.satellites());
        propagator = new Propagator(
                job, apriori.field(), apriori.forces(job, data.span()), constellation.satellites(), data.span());
        path = new ObservedPath(
                // The start of an orbit from ranges may be kilometres off, and is no guide.
                constellation.satellites().stream()
                        .map(name -> data.isRanged(name) ? data.positions(name).with(List.of()) : data.positions(name))
                        .toList(),
                data.span().start());
    }

    /**
     * @param hopeless asked of fits that are slow to settle; ends the iteration with that fit
     * @throws InputException if the orbits do not settle
     */
    Fit run(Predicate<Fit> hopeless) {
        List<ObservationGroup> positions = data.locating().stream()
                .flatMap(group -> StartingPositions.of(group, data.span()).stream())
                .toList();
        // Ranges from the ground take over after the short fits, as their start may cover only a part of the arc.
        List<ObservationGroup> first = data.locating().stream()
                .flatMap(group -> group.isTrackedFromGround()
                        ? Stream.of(group)
                        : StartingPositions.of(group, data.span()).stream())
                .toList();
        Unknowns unknowns =
                new Unknowns(constellation, initialStates(positions), data.orbitParameters(job), data.fitted());
        unknowns.start(apriori);
        return iterate(
                unknowns,
                data.span().end(),
                first,
                data.fitted(),
                data.fitted().stream().allMatch(ObservationGroup::isTrackedFromGround) ? LINEAR_IN_RANGES : LINEAR,
                hopeless);
    }

    /** The fit after the weights have changed, with the same epochs. */
    Fit readjust(Fit before) {
        Linearization current = before.linearization();
        Unknowns unknowns = current.unknowns();
        for (int iteration = 1; ; iteration++) {
            Correction next = linear.adjust(current, data.fitted());
            if (next.largestShift() < LINEAR_IN_NOISE || iteration == MOST_ITERATIONS) {
                return new Fit(current, next);
            }
            unknowns.correct(next.values());
            current = new Linearization(
                    propagator.integrate(
                            unknowns.initialStates(),
                            unknowns.adjustments(),
                            data.span().end(),
                            path,
                            false),
                    unknowns);
        }
    }

    /** Fits the initial states alone to ever longer stretches of the positions. */
    private List<State> initialStates(List<ObservationGroup> positions) {
        List<State> guesses = constellation.satellites().stream()
                .map(name -> FirstGuess.of(data.positions(name), gm))
                .toList();
        Epoch latest = Collections.max(guesses.stream().map(State::epoch).toList());
        List<State> states = guesses.stream().map(propagator::roughlyAtStart).toList();
        for (double length = FIRST_FIT; latest.plus(length).isBefore(data.span().end()); length *= GROWTH) {
            Span stretch = new Span(data.span().start(), latest.plus(length));
            List<ObservationGroup> groups = positions.stream()
                    .map(group -> group.within(stretch))
                    .filter(group -> group.end() > group.first())
                    .toList();
            Unknowns unknowns =
                    new Unknowns(constellation, states, Collections.nCopies(states.size(), List.of()), List.of());
            unknowns.correct(iterate(unknowns, stretch.end(), groups, groups, ROUGH, fit -> false)
                    .correction()
                    .values());
            states = unknowns.initialStates();
        }
        return states;
    }

    /** Gauss-Newton iterations, until all tables have joined and the orbits move by less than the tolerance. */
    private Fit iterate(
            Unknowns unknowns,
            Epoch end,
            List<ObservationGroup> positions,
            List<ObservationGroup> groups,
            double tolerance,
            Predicate<Fit> hopeless) {
        List<ObservationGroup> joined = positions;
        double shift = Double.POSITIVE_INFINITY;
        int trials = 0;
        int near = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Linearization current = new Linearization(
                    propagator.integrate(unknowns.initialStates(), unknowns.adjustments(), end, path, shift > SETTLING),
                    unknowns);
            Correction next = near < MOST_SCREENED ? linear.screened(current, joined) : linear.adjust(current, joined);
            shift = next.largestShift();
            if (!joined.equals(groups) && shift < NEAR) {
                for (ObservationGroup group : groups) {
                    if (!joined.contains(group)) {
                        join(group, current, next);
                    }
                }
                joined = groups;
                next = linear.screened(current, joined);
                shift = next.largestShift();
            }

            if (shift < tolerance && joined.equals(groups) && (tolerance > SETTLING || propagator.wasAccurate())) {
                if (tolerance < SETTLING && trials++ < MOST_READMISSIONS) {
                    next = linear.readmitted(current, joined, next).orElse(next);
                    shift = next.largestShift();
                }
                if (shift < tolerance) {
                    return new Fit(current, next);
                }
            }
            if (shift < NEAR && ++near > USUAL_ITERATIONS && hopeless.test(new Fit(current, next))) {
                return new Fit(current, next);
            }
            unknowns.correct(next.values());
        }
        throw new InputException("The orbit fit does not converge: after " + MOST_ITERATIONS
                + " iterations the orbits still move by " + SiUnits.format(shift, "m")
                + ". Check that each table has the right satellites and files, and set find-manoeuvres = true.");
    }

    /** Starts a table's biases and takes out its gross errors, which its weight would force onto the orbits. */
    private void join(ObservationGroup group, Linearization current, Correction sofar) {
        ObservationEquations rows = current.rows(group);
        double[][] residuals = rows.residuals(sofar);
        double[] biases = rows.removeBiases(residuals);
        Map<Integer, Double> offsets = linear.adjustsShared() ? rows.removeSharedOffsets(residuals) : Map.of();
        if (linear.screening().findNoisyStretches()) {
            group.findNoisyStretches(residuals);
        }
        group.screen(residuals, linear.screening().outlierSigmas());
        if (biases.length > 0 || !offsets.isEmpty()) {
            double[] values = new double[current.unknowns().size()];
            for (int b = 0; b < biases.length; b++) {
                values[rows.unknownOfBias(b)] = biases[b];
            }
            offsets.forEach((bias, offset) -> values[rows.unknownOfBias(bias)] = offset);
            current.unknowns().correct(values);
            current.forget(group);
        }
    }
}

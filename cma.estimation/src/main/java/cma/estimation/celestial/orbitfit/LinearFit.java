package cma.estimation.celestial.orbitfit;

import cma.api.estimation.ArcEquations;
import cma.api.estimation.Parameter;
import cma.api.job.Job;
import cma.api.time.Arc;
import cma.estimation.celestial.data.ObservationGroup;
import cma.estimation.celestial.data.OutlierLimits;
import cma.estimation.celestial.equations.Normals;
import cma.estimation.celestial.partials.Correction;
import cma.estimation.celestial.partials.Linearization;
import cma.estimation.solve.Conditions;
import cma.estimation.solve.Sweep;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One linear fit of an arc's own unknowns to some of its tables, with the field held as it is.
 *
 * @param adjustsShared whether the shared parameters count as the arc's own, and are not held either
 */
record LinearFit(Job job, Arc arc, Screening screening, boolean adjustsShared) {

    private static final int MOST_SCREENINGS = 6;

    /** Ground stations differ so much that their limit closes in slowly. Their rounds are cheap. */
    private static final int MOST_OF_STATIONS = 20;

    /** Solves and screens in turn, until the rejected epochs stay the same. */
    Correction screened(Linearization current, List<ObservationGroup> groups) {
        int most = groups.stream().allMatch(ObservationGroup::isTrackedFromGround) ? MOST_OF_STATIONS : MOST_SCREENINGS;
        try (ScreeningRounds rounds = new ScreeningRounds(job, arc, current, groups)) {
            for (int round = 1; ; round++) {
                Correction next = rounds.adjust(this::unshared);
                boolean changed = false;
                for (int t = 0; t < groups.size() && round < most; t++) {
                    changed |= groups.get(t)
                            .screen(current.rows(groups.get(t)).residuals(next), screening.outlierSigmas());
                }
                if (!changed) {
                    return next;
                }
            }
        }
    }

    /**
     * Gives rejected stretches another trial. An orbit does not follow what is rejected, so a stretch that was far from an
     * early, poor orbit would stay out for good.
     *
     * @param sofar the fit without them
     * @return a better fit, with fewer residuals beyond the limits of the first; or empty, with the rejections as they were
     */
    Optional<Correction> readmitted(Linearization current, List<ObservationGroup> groups, Correction sofar) {
        if (groups.stream().noneMatch(ObservationGroup::hasRejectedStretch)) {
            return Optional.empty();
        }
        List<OutlierLimits> limits = groups.stream()
                .map(group -> group.limits(levelled(current, group, sofar), screening.outlierSigmas()))
                .toList();
        List<boolean[]> before =
                groups.stream().map(ObservationGroup::rejections).toList();
        IntStream.range(0, groups.size())
                .forEach(t -> groups.get(t).readmitStretches(levelled(current, groups.get(t), sofar), limits.get(t)));
        Correction next = screened(current, groups);
        if (beyond(limits, current, groups, next) + ObservationGroup.STRETCH
                <= beyond(limits, current, groups, sofar)) {
            return Optional.of(next);
        }
        IntStream.range(0, groups.size()).forEach(t -> groups.get(t).restore(before.get(t)));
        return Optional.empty();
    }

    /** With the rejected epochs as they are. */
    Correction adjust(Linearization current, List<ObservationGroup> groups) {
        return current.correction(sweep(current, groups).corrections());
    }

    Sweep sweep(Linearization current, List<ObservationGroup> groups) {
        try (ArcEquations equations = Normals.withoutField(job, arc, current, groups)) {
            return new Sweep(
                    job.algebra(),
                    equations.with(
                            equations.parameters().stream().map(this::unshared).toList()),
                    Conditions.NONE);
        }
    }

    /** A parameter as this fit treats it. */
    Parameter unshared(Parameter parameter) {
        return adjustsShared ? parameter.withShared(Optional.empty()) : parameter;
    }

    private static long beyond(
            List<OutlierLimits> limits, Linearization current, List<ObservationGroup> groups, Correction fit) {
        return IntStream.range(0, groups.size())
                .mapToLong(t -> {
                    double[][] residuals = levelled(current, groups.get(t), fit);
                    return IntStream.range(0, residuals[0].length)
                            .filter(i -> limits.get(t).exclude(residuals, i))
                            .count();
                })
                .sum();
    }

    private static double[][] levelled(Linearization current, ObservationGroup group, Correction fit) {
        return group.levelled(current.rows(group).residuals(fit));
    }
}

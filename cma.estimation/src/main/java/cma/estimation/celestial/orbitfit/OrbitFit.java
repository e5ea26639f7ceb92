package cma.estimation.celestial.orbitfit;

import cma.api.estimation.ArcEquations;
import cma.api.estimation.ArcFit;
import cma.api.estimation.CalibrationValue;
import cma.api.estimation.Estimator;
import cma.api.estimation.Parameter;
import cma.api.estimation.Residuals;
import cma.api.estimation.Sightings;
import cma.api.job.Job;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.orbit.State;
import cma.api.screening.Outage;
import cma.api.service.Bound;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.estimation.celestial.data.AprioriValues;
import cma.estimation.celestial.data.ArcData;
import cma.estimation.celestial.data.ObservationGroup;
import cma.estimation.celestial.data.WeightedSeries;
import cma.estimation.celestial.equations.FieldColumns;
import cma.estimation.celestial.equations.Normals;
import cma.estimation.celestial.equations.Shortcuts;
import cma.estimation.celestial.partials.Correction;
import cma.estimation.celestial.partials.Linearization;
import cma.numerics.dynamics.Trajectories;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The orbits of one arc that best fit its observations in a given field, and what follows from them. */
public final class OrbitFit {

    /** In seconds: just after a pulse. */
    private static final double INSTANT = 1e-9;

    private static final int MOST_MANOEUVRES = 5;

    private final Job job;
    private final ArcData data;
    private final LinearFit linear;
    private final OrbitIteration iteration;
    private final Linearization linearization;

    /** The last correction, which the linearization and its unknowns do not yet hold. */
    private final Correction correction;

    private OrbitFit(Job job, ArcData data, LinearFit linear, OrbitIteration iteration, OrbitIteration.Fit fit) {
        this.iteration = iteration;
        this.job = job;
        this.data = data;
        this.linear = linear;
        linearization = fit.linearization();
        correction = fit.correction();
    }

    /** With the field and the shared parameters held as they are. */
    public static OrbitFit of(Job job, ArcData given, AprioriValues apriori, Screening screening) {
        return of(job, given, apriori, new LinearFit(job, given.arc(), screening, false));
    }

    /**
     * The same for shared parameters that may have no estimate yet. A poor a priori value would spoil the screening, so the
     * arc finds values of its own to start from, if it can.
     */
    public static OrbitFit adjustingShared(
            Job job, Supplier<ArcData> data, AprioriValues apriori, Screening screening) {
        ArcData given = data.get();
        // A trial pass estimates only those of some arcs.
        if (Stream.concat(
                        given.orbitParameters(job).stream()
                                .flatMap(List::stream)
                                .flatMap(own -> own.value().shared().stream()),
                        given.fitted().stream().flatMap(group -> group.observations().sharedParameters().stream()))
                .allMatch(shared -> apriori.shared().containsKey(shared.key()))) {
            return of(job, given, apriori, screening);
        }
        try {
            return of(job, given, apriori, new LinearFit(job, given.arc(), screening, true));
        } catch (InputException undetermined) {
            return of(job, data.get(), apriori, screening);
        }
    }

    /** A cut at a suspected manoeuvre is kept if it halves the residuals around it. */
    private static OrbitFit of(Job job, ArcData given, AprioriValues apriori, LinearFit linear) {
        ManoeuvreSearch search = new ManoeuvreSearch(linear.screening().findManoeuvres() ? MOST_MANOEUVRES : 0);
        Function<ArcData, OrbitFit> fitter = data -> {
            OrbitIteration iteration = new OrbitIteration(job, data, apriori, linear);
            return new OrbitFit(
                    job,
                    data,
                    linear,
                    iteration,
                    iteration.run(
                            fit -> search.find(data.fitted(), fit::residuals).isPresent()));
        };
        OrbitFit fit = fitter.apply(given);
        for (Optional<ManoeuvreSearch.Suspect> next = search.find(fit.data.fitted(), fit::residuals);
                next.isPresent();
                next = search.find(fit.data.fitted(), fit::residuals)) {
            ManoeuvreSearch.Suspect suspect = next.get();
            search.passOver(suspect);
            Outage outage = Outage.cut(suspect.span(), Parameter.MANOEUVRE);
            OrbitFit cut = fitter.apply(
                    fit.data.cut(new Bound<>(Parameter.MANOEUVRE, "find-manoeuvres", "cma.estimation", outage)));
            fit = suspect.misfit(cut::residuals) < suspect.misfit(fit::residuals) / 2 ? cut : fitter.apply(fit.data);
        }
        return fit;
    }

    /** The normal equations along these orbits, with the Stokes coefficients among the unknowns. */
    public ArcEquations equations(FieldColumns columns, Shortcuts shortcuts) {
        return Normals.of(job, data.arc(), linearization, data.fitted(), columns, shortcuts);
    }

    /** The unknowns along the orbits as last integrated. */
    public List<Parameter> parameters() {
        return linearization.unknowns().parameters();
    }

    /** Multiplies the variance of each parameter's constraint, as the job states it, by a factor. */
    public void constrain(double[] factors) {
        linearization.unknowns().constrain(factors);
    }

    /** The fit after the weights or constraints have changed. It takes the place of this one. */
    public OrbitFit readjusted() {
        return new OrbitFit(
                job, data, linear, iteration, iteration.readjust(new OrbitIteration.Fit(linearization, correction)));
    }

    /** Those of a linear fit with the weights as they are now, and of so many probes. */
    public WhitenedResiduals whitened(int probes) {
        return WhitenedResiduals.of(job, data.arc(), linearization, data.fitted(), linear::unshared, probes);
    }

    /** The same without probes, under a further small acceleration. */
    public WhitenedResiduals whitened(Bound<Function<State, Vector3D>> force) {
        return WhitenedResiduals.of(
                job, data.arc(), linearization.accelerated(force), data.fitted(), linear::unshared, 0);
    }

    /** The orbits as last integrated, within a centimetre of the fitted ones. */
    public Trajectories orbits() {
        return linearization.orbits();
    }

    public Map<String, Residuals> residuals() {
        return residuals(linearization, correction);
    }

    /**
     * The residuals of a linear fit under a further force; empty if the orbits would move by more than a limit in m, or a table
     * observes the field itself.
     *
     * @param alphas what the force does to each satellite
     */
    public Optional<Map<String, Residuals>> perturbed(List<DoubleFunction<double[]>> alphas, double limit) {
        if (data.groups().stream().anyMatch(group -> linearization.rows(group).observesField())) {
            return Optional.empty();
        }
        Linearization changed = linearization.perturbed(alphas);
        Correction fit = linear.screened(changed, data.fitted());
        return fit.plus(alphas).largestShift() > limit ? Optional.empty() : Optional.of(residuals(changed, fit));
    }

    /** One table's residuals, by component and then by epoch. */
    public double[][] residuals(ObservationGroup group) {
        return linearization.rows(own(group)).residuals(correction);
    }

    /** The data as they were fitted, with the cuts that were found. */
    public ArcData data() {
        return data;
    }

    /** This fit's own group of the same table. */
    private ObservationGroup own(ObservationGroup group) {
        return data.groups().stream()
                .filter(each -> each.table().equals(group.table()))
                .findFirst()
                .orElseThrow();
    }

    private Map<String, Residuals> residuals(Linearization along, Correction fit) {
        Map<String, Residuals> residuals = new LinkedHashMap<>();
        for (ObservationGroup group : data.groups()) {
            double[][] left = along.rows(group).residuals(fit);
            if (group.table().control()) {
                group.screen(
                        group.isTrackedFromGround() ? StationOffsets.removed(group.report(left)) : left,
                        linear.screening().outlierSigmas());
            }
            residuals.put(group.table().name(), group.report(left));
        }
        return residuals;
    }

    /** What was taken off the residuals of the controls. */
    public List<Parameter> controlBiases() {
        return data.groups().stream()
                .filter(group -> group.table().control() && group.first() < group.end())
                .flatMap(group -> linearization.rows(group).controlBiases(correction).stream())
                .toList();
    }

    /** The residuals, parameters and orbits. */
    public Estimator.Outcome outcome() {
        List<Parameter> before = linearization.unknowns().parameters();
        CalibrationTotals totals = new CalibrationTotals(job, data.arc(), linearization.unknowns());
        double[] errors = linear.sweep(linearization, data.fitted()).errors(totals.functions());
        List<Parameter> parameters = IntStream.range(0, before.size())
                .mapToObj(k -> before.get(k)
                        .withValue(before.get(k).value() + correction.values()[k])
                        .withError(errors[k]))
                .toList();
        data.fitted()
                .forEach(group -> group.noisyStretches()
                        .forEach(stretch -> job.log()
                                .warn("Arc " + data.arc().name() + ": '"
                                        + group.table().name() + "' gets less weight where it is noisier than usual: "
                                        + stretch + ".")));
        Map<String, double[]> all = new LinkedHashMap<>();
        data.fitted()
                .forEach(group -> all.put(
                        Estimator.WEIGHTED_RESIDUALS + group.table().name(),
                        WeightedSeries.of(group, residuals(group), orbits())));
        data.groups()
                .forEach(group -> all.putAll(Sightings.statistics(
                        group.table().name(), group.observations(), group.first(), group.end(), orbits())));
        all.putAll(CalibrationValue.toStatistics(
                data.arc(),
                totals.values(
                        parameters.stream().mapToDouble(Parameter::value).toArray(),
                        Arrays.copyOfRange(errors, parameters.size(), errors.length))));
        List<Orbit> orbits = IntStream.range(0, data.satellites().size())
                .mapToObj(this::orbit)
                .toList();
        return new Estimator.Outcome(
                new ArcFit(
                        data.arc(),
                        residuals(),
                        Stream.concat(parameters.stream(), controlBiases().stream())
                                .filter(parameter -> parameter.shared().isEmpty())
                                .toList(),
                        all),
                orbits);
    }

    private Orbit orbit(int satellite) {
        List<Orbit.Point> points = new ArrayList<>();
        Set<Epoch> pulses = linearization.unknowns().orbitParameters(satellite).stream()
                .filter(parameter -> parameter.value().isPulse())
                .map(parameter -> parameter.value().span().start())
                .collect(Collectors.toSet());
        Span arc = data.arc().span();
        for (int i = 0; i * job.output().orbitSampling() < arc.duration(); i++) {
            Epoch epoch = arc.start().plus(i * job.output().orbitSampling());
            if (!epoch.isBefore(data.span().start())
                    && !epoch.isAfter(data.span().end())
                    && !data.isCut(satellite, epoch)) {
                double t = epoch.minus(data.span().start());
                State state = correction.state(satellite, t);
                // At a pulse, the mean of both sides (Jäggi et al. 2006, section 4.2).
                Vector3D after = (pulses.contains(epoch) ? correction.state(satellite, t + INSTANT) : state).velocity();
                points.add(job.earth()
                        .rotation(epoch)
                        .toEarthFixed(
                                new State(epoch, state.position(), new Vector3D(0.5, state.velocity(), 0.5, after))));
            }
        }
        return new Orbit(data.satellites().get(satellite), Frame.EARTH_FIXED, Orbit.Kind.REDUCED_DYNAMIC, points);
    }
}

package cma.api.report;

import cma.api.estimation.ArcFit;
import cma.api.estimation.Owner;
import cma.api.estimation.Parameter;
import cma.api.estimation.Residuals;
import cma.api.estimation.Sightings;
import cma.api.estimation.Solution;
import cma.api.gravity.GravityField;
import cma.api.observation.Sighting;
import cma.api.parameters.SharedSolution;
import cma.api.screening.Exclusion;
import cma.api.time.Span;
import cma.api.verdict.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that a reader wants to know of a run.
 *
 * @param name of the job
 * @param arcs how many the job has; {@code fits} has those that were used
 * @param solution empty if only orbits were fitted
 * @param truth the field of a simulation
 * @param tracks by the name of a table, the track of its first satellite
 * @param controls the names of the tables that did not enter the fit
 * @param exclusions what was left out or bridged, by product; a product without a loss has an empty list
 * @param verdict empty until the run is judged
 * @param shared what was estimated beside the static field
 */
public record RunResult(
        String name,
        Span span,
        String strategy,
        int passes,
        int arcs,
        List<ArcFit> fits,
        Set<String> controls,
        GravityField apriori,
        Optional<Solution> solution,
        Optional<GravityField> truth,
        Map<String, GroundTrack> tracks,
        Map<String, List<Exclusion>> exclusions,
        Optional<Verdict> verdict,
        SharedSolution shared) {

    /** Without exclusions, verdict and shared parameters. */
    public RunResult(
            String name,
            Span span,
            String strategy,
            int passes,
            int arcs,
            List<ArcFit> fits,
            Set<String> controls,
            GravityField apriori,
            Optional<Solution> solution,
            Optional<GravityField> truth,
            Map<String, GroundTrack> tracks) {
        this(
                name,
                span,
                strategy,
                passes,
                arcs,
                fits,
                controls,
                apriori,
                solution,
                truth,
                tracks,
                Map.of(),
                Optional.empty(),
                SharedSolution.NONE);
    }

    public RunResult with(Verdict judged) {
        return new RunResult(
                name,
                span,
                strategy,
                passes,
                arcs,
                fits,
                controls,
                apriori,
                solution,
                truth,
                tracks,
                exclusions,
                Optional.of(judged),
                shared);
    }

    /** For a table that is tracked from the ground, one for each epoch of its {@link #residuals()}; else none. */
    public List<Sighting> sightings(String table) {
        return fits.stream().flatMap(fit -> Sightings.of(fit, table).stream()).toList();
    }

    public boolean isTrackedFromGround(String table) {
        return fits.stream().anyMatch(fit -> !Sightings.of(fit, table).isEmpty());
    }

    /** Whether a parameter was fitted to a control's residuals alone, and taken off them. */
    public boolean isOfControl(Parameter parameter) {
        return parameter.owner().kind() == Owner.Kind.TABLE
                && controls.containsAll(parameter.owner().names());
    }

    /** The residuals of each table over all arcs. */
    public Map<String, Residuals> residuals() {
        Map<String, List<Residuals>> parts = new LinkedHashMap<>();
        fits.forEach(fit -> fit.residuals()
                .forEach((table, part) ->
                        parts.computeIfAbsent(table, t -> new ArrayList<>()).add(part)));
        Map<String, Residuals> joined = new LinkedHashMap<>();
        parts.forEach((table, list) -> joined.put(table, Residuals.join(list)));
        return joined;
    }
}

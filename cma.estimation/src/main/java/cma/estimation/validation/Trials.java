package cma.estimation.validation;

import cma.api.estimation.Parameter;
import cma.api.estimation.Residuals;
import cma.api.job.ArcTask;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.job.ObservationTable;
import cma.api.observation.Observable;
import cma.api.service.Bound;
import cma.api.time.Arc;
import cma.estimation.celestial.ModelTrials;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All fits of one arc.
 *
 * @param orders in rising order; empty for all that each degree has
 */
record Trials(List<Candidate> candidates, Optional<int[]> orders) implements ArcTask<Trials.Result> {

    /** @param controlBiases those in the job's own field */
    record Result(List<Score> scores, List<Parameter> controlBiases) {}

    /** The number of fields. */
    private int count() {
        return candidates.stream()
                        .mapToInt(candidate -> candidate.degrees().length)
                        .sum()
                * orders.map(some -> some.length).orElse(1);
    }

    /** Shows progress by fields where the job has one arc, and so none by arcs. */
    @Override
    public Result run(Job job, Arc arc) {
        try (Log.Stage stage = job.log().stage("trying fields", job.arcs().size() == 1 ? count() : 0)) {
            return run(job, arc, job.arcs().size() == 1 ? stage::advance : () -> {});
        }
    }

    private Result run(Job job, Arc arc, Runnable progress) {
        List<ObservationTable> tables = new ArrayList<>(job.observations());
        job.observations()
                .forEach(table -> others(table)
                        .forEach((measure, observable) -> tables.add(new ObservationTable(
                                new Bound<>(
                                        name(table, measure),
                                        table.bound().service(),
                                        table.bound().bundle(),
                                        observable),
                                true,
                                table.selection()))));
        int highest = candidates.stream().mapToInt(Candidate::highest).max().orElseThrow();
        ModelTrials trials = new ModelTrials(job, tables, arc, highest);
        List<Score> scores = new ArrayList<>();
        for (Candidate candidate : candidates) {
            trials.run(
                    candidate.model(),
                    candidate.degrees(),
                    orders.orElse(new int[] {highest}),
                    (degree, order, residuals) -> {
                        for (ObservationTable table : job.observations()) {
                            Map<String, Residuals> others = new LinkedHashMap<>();
                            others(table)
                                    .keySet()
                                    .forEach(measure -> Optional.ofNullable(residuals.get(name(table, measure)))
                                            .ifPresent(left -> others.put(measure, left)));
                            Optional.ofNullable(residuals.get(table.name()))
                                    .ifPresent(own -> scores.add(Score.of(
                                            candidate.name(),
                                            degree,
                                            orders.isPresent() ? order : degree,
                                            table,
                                            own,
                                            others)));
                        }
                        progress.run();
                    });
        }
        return new Result(scores, trials.controlBiases());
    }

    private static Map<String, Observable> others(ObservationTable table) {
        return table.control() ? table.observable().otherMeasures() : Map.of();
    }

    private static String name(ObservationTable table, String measure) {
        return table.name() + " as " + measure;
    }
}

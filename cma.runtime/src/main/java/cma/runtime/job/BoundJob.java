package cma.runtime.job;

import cma.api.algebra.Algebra;
import cma.api.earth.Earth;
import cma.api.estimation.Estimator;
import cma.api.force.Force;
import cma.api.force.ParameterSet;
import cma.api.integration.Stepper;
import cma.api.job.ArcRunner;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.job.ObservationTable;
import cma.api.job.Simulation;
import cma.api.parameters.FieldTerm;
import cma.api.screening.Outage;
import cma.api.service.Bound;
import cma.api.time.Arc;
import cma.api.time.Span;
import cma.runtime.files.FileStore;
import cma.runtime.options.TomlText;
import cma.runtime.options.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * A loaded job.
 *
 * @param strategy set once the strategy, which needs the job, has made its estimator
 * @param written the tables as the user gave them
 * @param overrides those that give the same job in another process, with its arcs on threads
 * @param data the site's data folder
 */
record BoundJob(
        Path file,
        Span span,
        List<Arc> arcs,
        Earth earth,
        List<Bound<Force>> forces,
        List<Bound<ParameterSet>> parameters,
        List<FieldTerm> fieldTerms,
        List<ObservationTable> observations,
        ExcludedTimes excluded,
        boolean takesPartialArcs,
        boolean sumsTables,
        Bound<Stepper> integrator,
        Algebra algebra,
        Optional<Job.Estimate> estimate,
        AtomicReference<Bound<Estimator>> strategy,
        ArcRunner executor,
        Optional<Simulation> simulation,
        Job.Output output,
        long memory,

        Map<String, Object> written,
        List<String> overrides,
        Optional<Path> data,
        FileStore store)
        implements Job {

    @Override
    public Bound<Estimator> estimator() {
        return Objects.requireNonNull(strategy.get(), "The estimator is not made yet");
    }

    @Override
    public List<Bound<Outage>> outages(String satellite, Span during) {
        return excluded.outages(satellite, during);
    }

    @Override
    public boolean strict() {
        return store.strict();
    }

    @Override
    public Log log() {
        return store.log();
    }

    @Override
    public Map<String, Object> tables() {
        Map<String, Object> tables = Trees.mapTable(written, leaf -> leaf);
        tables.remove(TopTable.EXECUTOR.key());
        return tables;
    }

    @Override
    public String fieldTables() {
        return fieldTerms.isEmpty()
                ? ""
                : TomlText.document("", Map.of(FieldTables.KEY, Objects.requireNonNull(written.get(FieldTables.KEY))));
    }

    /** Short, as the estimator may hold the job in turn. */
    @Override
    public String toString() {
        return file.toString();
    }
}

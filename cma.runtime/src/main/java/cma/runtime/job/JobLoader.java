package cma.runtime.job;

import cma.api.algebra.Algebra;
import cma.api.data.FileFormat;
import cma.api.earth.Earth;
import cma.api.estimation.Estimator;
import cma.api.integration.Stepper;
import cma.api.job.ArcRunner;
import cma.api.job.EstimationStrategy;
import cma.api.job.Job;
import cma.api.job.Simulation;
import cma.api.job.Simulator;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.parameters.FieldTerm;
import cma.api.service.Bound;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.Interval;
import cma.api.time.Span;
import cma.runtime.files.FileOptions;
import cma.runtime.files.FileStore;
import cma.runtime.options.Problems;
import cma.runtime.options.Section;
import cma.runtime.options.Toml;
import cma.runtime.options.TomlText;
import cma.runtime.options.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Loads one job file. It goes on after a problem as far as it can, so that the user sees them all at once. */
public final class JobLoader {
    private static final String ESTIMATE = "estimate";
    private static final String SIMULATE = "simulate";

    /** @param resolved the job's tables with all defaults, as plain values */
    public record Loaded(Job job, Map<String, Object> resolved) {}

    private final Path file;
    private final FileStore store;
    private final Problems problems;
    private final FileOptions files;
    private final Section root;
    private final JobTables tables;

    private JobLoader(Path file, List<String> overrides, Site site, FileStore store) {
        this.file = file;
        this.store = store;
        Map<String, Object> written = Toml.parse(store.text(file), store.name(file));
        problems = Problems.in(store.name(file));
        for (String setting : overrides) {
            Overrides.apply(setting, written, problems);
        }
        files = new FileOptions(store, folderOf(file), site.data());
        root = Section.root(written, files, problems);
        tables = new JobTables(root, store);
    }

    /**
     * @param overrides each {@code key=value}
     * @throws InputException with every problem that was found; an {@link UnsoundJobException} if the span is known
     */
    public static Loaded load(Path file, List<String> overrides, Site site, FileStore store) {
        return new JobLoader(store.absolute(file), overrides, site, store).load(overrides, site);
    }

    /** What a job without {@code [linear-algebra]} gets. */
    public static Algebra defaultAlgebra(FileStore store, Site site) {
        Problems problems = Problems.in("cma");
        return defaults(store, problems).algebra(site).orElseThrow(problems::exception);
    }

    /** The tables of a job in which nothing is written. */
    private static JobTables defaults(FileStore store, Problems problems) {
        return new JobTables(
                Section.root(Map.of(), new FileOptions(store, store.absolute(Path.of(""))), problems), store);
    }

    /** Without links, so that {@code ..} in a path leads where it does in a shell. */
    private static Path folderOf(Path file) {
        try {
            return Objects.requireNonNull(file.getParent()).toRealPath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Another computer must not choose another algebra by default. */
    private List<String> forCopies(List<String> overrides) {
        List<String> all = new ArrayList<>(overrides);
        all.add(TopTable.EXECUTOR.key() + "={}");
        Stream.ofNullable(root.filled().get("linear-algebra"))
                .forEach(table -> all.add("linear-algebra=" + TomlText.value(table)));
        return all;
    }

    private Loaded load(List<String> overrides, Site site) {
        int threads = site.threadCount();
        Optional<SpanOptions> span = tables.plain("span", SpanOptions.class);
        span.ifPresent(options -> files.during(options.span()));
        Optional<Earth> earth = tables.earth(span.map(SpanOptions::span));
        earth.ifPresent(found -> store.use(found.leapSeconds()));
        Models models = new Models(
                tables,
                earth,
                root.has(SIMULATE) ? Optional.of(files.none()) : Optional.empty(),
                span.map(SpanOptions::exclude).orElse(List.of()));
        models.checkWindows(problems);
        // A table that has problems gives way to its default, so that the draft does not depend on it.
        JobTables defaults = defaults(store, Problems.in(store.name(file)));
        Optional<Bound<Stepper>> integrator = tables.integrator().or(defaults::integrator);
        Optional<Algebra> algebra = tables.algebra(site).or(() -> defaults.algebra(site));
        Optional<Bound<ArcRunner>> executor =
                tables.executor(algebra, threads).or(() -> defaults.executor(algebra, threads));
        Optional<Section> estimateTable = root.has(ESTIMATE) ? root.child(ESTIMATE) : Optional.empty();
        Optional<Job.Estimate> estimate = estimateTable.flatMap(section -> section.bind(Job.Estimate.class));
        TopTable method = root.has(ESTIMATE) ? TopTable.ESTIMATE : TopTable.ORBITS;
        Optional<ServiceTable> strategy = tables.strategy(method, estimateTable);
        if (models.namesForces()
                || root.has(SIMULATE)
                || strategy.map(table -> service(table).needsForces()).orElse(true)) {
            models.checkField(estimate, problems);
        }
        estimate.flatMap(Job.Estimate::interval)
                .ifPresent(length -> span.ifPresent(days -> checkInterval(days.span(), length)));
        List<FieldTerm> fieldTerms =
                FieldTables.bind(tables, span.map(SpanOptions::span), estimate.map(Job.Estimate::degree));
        if (root.has(FieldTables.KEY) && !root.has(ESTIMATE)) {
            root.refuse(
                    FieldTables.KEY,
                    "needs the table [estimate], whose degree is that of the normal equations. Add it, as in [estimate] degree = 60.");
        }
        strategy.filter(table -> !service(table).takesSharedParameters())
                .ifPresent(table -> models.refuseShared(table.installed().name(), fieldTerms, problems));
        Optional<ServiceTable> simulator = root.has(SIMULATE) ? tables.single(TopTable.SIMULATE) : Optional.empty();
        Optional<Job.Output> output =
                tables.plain("output", Job.Output.class).or(() -> defaults.plain("output", Job.Output.class));
        output.map(Job.Output::orbitFormat)
                .filter(format -> !format.equals("sp3"))
                .ifPresent(this::checkOrbitFormat);
        root.refuseOthers();
        if (span.isEmpty()) {
            executor.ifPresent(unused -> unused.value().close());
        }
        SpanOptions days = span.orElseThrow(problems::exception);

        // The last two services need the job itself.
        AtomicReference<Bound<Estimator>> estimator = new AtomicReference<>();
        AtomicReference<Bound<Simulation>> simulation = new AtomicReference<>();
        Optional<Job> bound = earth.filter(found -> integrator.isPresent() && executor.isPresent())
                .map(found -> new BoundJob(
                        file,
                        days.span(),
                        days.arcs(),
                        found,
                        models.forces(),
                        models.parameters(),
                        fieldTerms,
                        models.observations(),
                        models.excluded(),
                        strategy.map(table -> service(table).takesPartialArcs()).orElse(false),
                        strategy.map(table -> service(table).sumsTables()).orElse(false),
                        integrator.orElseThrow(),
                        algebra.orElseThrow(),
                        estimate,
                        estimator,
                        executor.orElseThrow().value(),
                        simulator.map(table -> located(simulation)),
                        output.orElseThrow(),
                        site.memoryBytes(),
                        root.given(),
                        forCopies(overrides),
                        site.data(),
                        store));
        if (problems.isEmpty()) {
            try {
                estimator.set(strategy.orElseThrow()
                        .make((EstimationStrategy<Record> service, Record options) ->
                                service.create(options, bound.orElseThrow())));
                simulator
                        .flatMap(table -> table.create((Simulator<Record> service, Record options) ->
                                service.create(options, bound.orElseThrow())))
                        .ifPresent(simulation::set);
            } catch (InputException e) {
                // Apart from its own options, a strategy refuses the job as a whole.
                problems.add(e instanceof OptionException ? method.key() : "", e);
            }
        }
        if (!problems.isEmpty()) {
            executor.ifPresent(unused -> unused.value().close());

            throw new UnsoundJobException(
                    problems.exception(),
                    new Draft(days.span(), root.given(), bound, models.hasAllObservations(), problems.all()));
        }
        return new Loaded(
                bound.orElseThrow(),
                Trees.mapTable(
                        root.filled(),
                        leaf -> leaf instanceof Number || leaf instanceof Boolean ? leaf : leaf.toString()));
    }

    /** The simulation that will be in the holder, with the job file and key in front of what it refuses. */
    private Simulation located(AtomicReference<Bound<Simulation>> holder) {
        String name = store.name(file);
        return (folder, workspace) -> {
            try {
                return Objects.requireNonNull(holder.get()).value().write(folder, workspace);
            } catch (OptionException e) {
                Problems late = Problems.in(name);
                late.add(SIMULATE, e);
                throw late.exception();
            }
        };
    }

    private static EstimationStrategy<Record> service(ServiceTable strategy) {
        return strategy.installed().typed();
    }

    private void checkOrbitFormat(String format) {
        Orbit.Point point = new Orbit.Point(Epoch.ofSeconds(0), new Vector3D(7e6, 0, 0), new Vector3D(0, 7e3, 0));
        Orbit orbit = new Orbit("A", Frame.EARTH_FIXED, Orbit.Kind.REDUCED_DYNAMIC, List.of(point));
        try {
            if (!store.registry()
                    .named(FileFormat.class, format)
                    .<FileFormat<Record>>typed()
                    .writes(orbit)) {
                throw new InputException("the format " + format + " cannot hold an orbit. Take one such as sp3.");
            }
        } catch (InputException e) {
            problems.add("output.orbit-format", e);
        }
    }

    private void checkInterval(Span span, String length) {
        try {
            Interval.split(span, length);
        } catch (InputException e) {
            problems.add(ESTIMATE + ".interval", e);
        }
    }
}

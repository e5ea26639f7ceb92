package cma.estimation.acceleration;

import cma.api.estimation.ArcEquations;
import cma.api.estimation.ArcFit;
import cma.api.estimation.Estimator;
import cma.api.estimation.Owner;
import cma.api.estimation.Parameter;
import cma.api.estimation.PassState;
import cma.api.estimation.Residuals;
import cma.api.estimation.StokesOrder;
import cma.api.estimation.TableEquations;
import cma.api.force.Force;
import cma.api.gravity.GravityField;
import cma.api.gravity.Stokes;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.job.ObservationTable;
import cma.api.observation.Observations;
import cma.api.orbit.Orbit;
import cma.api.service.Bound;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.service.OptionException;
import cma.api.time.Arc;
import cma.api.time.Epoch;
import cma.api.verdict.Finding;
import cma.numerics.normals.TableSums;
import cma.numerics.normals.Updates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The three steps for a law of motion that is linear in the field. Trial passes find the noise model first. */
record BalanceEstimator(Job job, Options options, Balance balance) implements Estimator {

    private static final int TRIAL_DEGREE = 30;
    private static final int TRIAL_DAYS = 7;

    /** In seconds. Without a noise model, long blocks would give the slow errors of the forces nearly all the weight. */
    private static final double FIRST_BLOCK = 1800;

    BalanceEstimator {
        for (ObservationTable table : job.observations()) {
            if (table.noiseModel() && options.whitening() != Options.Whitening.BOTH) {
                throw new OptionException(
                        "whitening",
                        "is '" + Keys.of(options.whitening()) + "', which fits no noise model, but observations."
                                + table.name()
                                + " asks for one. Set it to 'both', or remove that table's noise-model.");
            }
        }
        options.calibration().ifPresent(calibration -> {
            List<String> direct = job.forces().stream()
                    .filter(force -> force.value() instanceof Force.Acceleration)
                    .map(Bound::table)
                    .toList();
            require("calibration.forces", calibration.forces(), direct);
            require("calibration.against", calibration.against(), direct);
            require(
                    "calibration.parameters",
                    List.of(calibration.parameters()),
                    job.parameters().stream().map(Bound::table).toList());
        });
    }

    /** A table of positions that has a window in the arc. */
    private record Table(ObservationTable table, TableFit fit, List<Parameter> calibrated) {

        /** A control gets values of its own, which must not pass for the satellite's. */
        List<Parameter> parameters() {
            return Stream.concat(calibrated.stream(), fit.fitted().stream())
                    .map(each -> table.control() ? each.withOwner(Owner.ofTable(table.name())) : each)
                    .toList();
        }
    }

    @Override
    public Optional<Trial> trial(PassState state) {
        if (new NoiseModels(state.values()).isSettled()) {
            return Optional.empty();
        }
        int degree = job.estimate().orElseThrow().degree();
        Stokes apriori = job.aprioriField().coefficients();
        boolean known = IntStream.rangeClosed(TRIAL_DEGREE + 1, degree).allMatch(n -> apriori.amplitude(n) > 0);
        int trial = Math.min(degree, options.noiseDegree().orElse(known ? TRIAL_DEGREE : degree));
        return Optional.of(new Trial(
                trial,
                trial > TRIAL_DEGREE
                        ? job.arcs().size()
                        : (int) Math.ceil(TRIAL_DAYS
                                * Epoch.DAY
                                / job.arcs().get(0).span().duration())));
    }

    @Override
    public ArcEquations normals(Arc arc, PassState state, int degree) {
        NoiseModels noise = new NoiseModels(state.values());
        double block = options.block().orElse(arc.span().duration());
        List<Table> tables =
                tables(arc, noise, state.field(), noise.isKnown() ? block : Math.min(block, FIRST_BLOCK)).stream()
                        .filter(each -> !each.table().control())
                        .toList();
        if (tables.isEmpty()) {
            throw new InputException("No table has " + Math.max(9, balance.window())
                    + " evenly spaced positions in a row. Check the sampling, or shorten estimate.filter.window.");
        }
        List<Parameter> parameters = tables.stream()
                .flatMap(table -> table.fit().parameters().stream())
                .toList();
        Map<String, TableSums> sums = new LinkedHashMap<>();
        try (Log.Stage stage = job.log().stage("forming normal equations", 0);
                Updates updates = new Updates(job.algebra(), true)) {
            int offset = 0;
            for (Table table : tables) {
                List<TableSums> own = series(table.table()).stream()
                        .map(name -> sums.computeIfAbsent(
                                name, key -> new TableSums(job.algebra(), parameters.size(), degree, updates)))
                        .toList();
                new NormalsAccumulator(job, balance, state.field().scale(), degree).add(table.fit(), offset, own);
                offset += table.fit().parameters().size();
            }
            Map<String, TableEquations> equations = new LinkedHashMap<>();
            sums.forEach((name, sum) -> equations.put(name, sum.finish()));
            return new ArcEquations(
                    arc, parameters, List.of(), job.algebra().zeros(StokesOrder.count(degree), 0), degree, equations);
        } finally {
            sums.values().forEach(TableSums::close);
        }
    }

    @Override
    public Outcome residuals(Arc arc, PassState state, GravityField field) {
        Map<String, Residuals> residuals = new LinkedHashMap<>();
        List<Parameter> parameters = new ArrayList<>();
        Map<String, double[]> statistics = new TreeMap<>();
        NoiseModels noise = new NoiseModels(state.values());
        for (Table table :
                tables(arc, noise, field, options.block().orElse(arc.span().duration()))) {
            residuals.put(table.table().name(), table.fit().report());
            parameters.addAll(table.parameters());
            statistics.put(
                    WEIGHTED_RESIDUALS + table.table().name(), table.fit().weighted());
            List<String> series = series(table.table());
            IntStream.range(0, series.size())
                    .forEach(c -> statistics.putAll(NoiseModels.statistics(
                            series.get(c),
                            table.fit().residuals(stretch -> stretch.once, c),
                            table.fit().residuals(stretch -> stretch.twice, c),
                            options.noiseOrder())));
            if (series.size() > 1
                    && options.directions().isEmpty()
                    && options.whitening() == Options.Whitening.BOTH
                    && noise.mayPart(table.table().name())) {
                statistics.putAll(NoiseModels.statisticsApart(
                        table.table().name(), series, table.fit().apart(), options.noiseOrder()));
            }
        }
        return new Outcome(new ArcFit(arc, residuals, parameters, statistics), List.of());
    }

    @Override
    public Optional<PassState> next(PassState state, GravityField field, List<ArcFit> fits) {
        NoiseModels noise = new NoiseModels(state.values());
        if (!noise.isSettled()) {
            return Optional.of(state.next(
                    field,
                    noise.next(fits, options.whitening() == Options.Whitening.BOTH)
                            .values()));
        }
        return state.pass() < job.estimate().map(Job.Estimate::iterations).orElse(1)
                ? Optional.of(state.next(field, state.values()))
                : Optional.empty();
    }

    @Override
    public int likelyPassesAfter(PassState state) {
        return new NoiseModels(state.values()).isSettled() ? 0 : 1;
    }

    @Override
    public List<Finding> findings(PassState state, List<ArcFit> fits) {
        return new NoiseModels(state.values()).findings();
    }

    private List<Table> tables(Arc arc, NoiseModels noise, GravityField field, double block) {
        List<Table> tables = new ArrayList<>();
        for (ObservationTable table : job.observations()) {
            Observations observations = table.load(arc);
            Optional<Orbit> orbit = observations.positions().filter(given -> observations.arePositions());
            if (orbit.isEmpty()) {
                job.log()
                        .warn("The strategy " + job.estimator().service()
                                + " uses positions alone, and leaves out the table '" + table.name() + "'.");
                continue;
            }
            List<PositionSegment> runs = PositionSegmentation.of(
                    observations,
                    orbit.get(),
                    !table.control(),
                    balance.window(),
                    job.outages(orbit.get().satellite(), arc.span()));
            if (runs.isEmpty()) {
                job.log()
                        .warn("Arc " + arc.name() + ": '" + table.name()
                                + "' has no whole window of evenly spaced positions, and is left out.");
                continue;
            }
            Forces forces = new Forces(job, field, arc, orbit.get().satellite(), runs, options.calibration());
            tables.add(new Table(
                    table,
                    new TableFit(
                            job.algebra(),
                            balance,
                            forces,
                            orbit.get().satellite(),
                            observations.epochs(),
                            runs.stream()
                                    .flatMap(run -> run.blocks(block, balance.window()).stream())
                                    .toList(),
                            options.correlation(noise.fitsApart(table.name())),
                            series(table).stream().map(noise::of).toList(),
                            noise.isKnown() ? options.outlierSigmas() : Double.POSITIVE_INFINITY),
                    forces.calibrated()));
        }
        return tables;
    }

    private List<String> series(ObservationTable table) {
        return balance.components().stream()
                .map(component -> table.name() + "/" + component)
                .toList();
    }

    private static void require(String key, List<String> names, List<String> known) {
        names.stream().filter(name -> !known.contains(name)).findFirst().ifPresent(name -> {
            throw new OptionException(key, "names '" + name + "', but the tables that can serve are " + known + ".");
        });
    }
}

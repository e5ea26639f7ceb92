package cma.estimation.run;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.estimation.ArcFit;
import cma.api.estimation.CalibrationValue;
import cma.api.estimation.Estimator;
import cma.api.estimation.MeanNoiseSpectrum;
import cma.api.estimation.Parameter;
import cma.api.estimation.PassState;
import cma.api.estimation.Residuals;
import cma.api.force.ForceModel;
import cma.api.gravity.GravityModel;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.observation.Sighting;
import cma.api.report.Report;
import cma.api.report.RunResult;
import cma.api.service.Keys;
import cma.api.time.Arc;
import cma.api.verdict.NeededForField;
import cma.estimation.solve.SharedFiles;
import cma.estimation.solve.TimeVariableField;
import cma.estimation.solve.ZonalTable;
import cma.estimation.store.Checkpoints;
import cma.estimation.store.PassFile;
import cma.estimation.verdict.MissingModels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the results of a run. */
final class RunFolder {

    private final Path folder;
    private final Session session;
    private final Job job;

    private RunFolder(Path folder, Session session, Job job) {
        this.job = job;
        this.folder = folder;
        this.session = session;
    }

    /** Fails before the long work, if the folder is taken or a result would replace a file of the user's. */
    static RunFolder reserve(Path folder, Session session, Job job) {
        session.reserve(folder.resolve("report.html"));
        if (job.estimate().isPresent()) {
            session.reserve(folder.resolve("field.gfc"));
            session.reserve(folder.resolve(ZonalTable.FILE));
        }
        if (job.hasSharedParameters() || !job.fieldTerms().isEmpty()) {
            session.reserve(folder.resolve(SharedFiles.CSV));
        }
        return new RunFolder(folder, session, job);
    }

    /** To be asked once all inputs have been read. */
    Checkpoints checkpoints() {
        return Checkpoints.in(folder, session);
    }

    /** @param processing the job that has the data: the folder's own, or the one that its simulation wrote */
    MissingModels missingModels(Job processing) {
        return MissingModels.of(session.annotated(ForceModel.class, NeededForField.class), job, processing);
    }

    void writeState(PassState state) {
        session.write(folder.resolve(PassFile.NAME), file -> PassFile.write(state, file));
    }

    void writeOrbits(Estimator.Outcome outcome, String format) {
        Arc arc = outcome.fit().arc();
        outcome.orbits().forEach(orbit -> session.write(orbitFile(orbit.satellite(), arc, format), format, orbit));
        outcome.covariances()
                .forEach(covariance ->
                        session.write(orbitFile(covariance.satellite(), arc, "cov"), "orbit-covariance", covariance));
    }

    private Path orbitFile(String satellite, Arc arc, String ending) {
        return folder.resolve("orbits").resolve(Keys.fileName(satellite, "_" + arc.name() + "." + ending));
    }

    /**
     * Writes all but the orbits, and returns what the command prints.
     *
     * @param processing the job that has the data
     */
    Command.Result write(RunResult run, Job processing) {
        Map<String, Residuals> residuals = run.residuals();

        Report report;
        try (Log.Stage stage = session.log().stage("writing", 0)) {
            Publication.write(session, folder, job, run, processing.gravityModel());
            Map<Arc, List<Parameter>> parameters = new LinkedHashMap<>();
            run.fits().forEach(fit -> parameters.put(fit.arc(), fit.parameters()));
            ParameterRows.write(session, folder, parameters, run::isOfControl);
            writeIfAny("stations.csv", StationRows.HEADER, new StationRows(run, residuals).csv());
            writeCalibration(run.fits());
            writeNoiseSpectra(run.fits());
            writeExclusions(run);
            residuals.forEach((table, left) -> writeResiduals(table, left, run.sightings(table)));
            report = session.reporter().describe(run);
        }
        Path page = session.writeReport(folder, report);
        Summary summary = new Summary(run, residuals, errors(run, processing.gravityModel()));
        Map<String, Object> json = session.writeSummary(folder, summary.json());
        return new Command.Result(summary.text(session.log().digest().size(), page), json);
    }

    private Optional<TruthComparison> errors(RunResult run, GravityModel apriori) {
        return run.solution()
                .flatMap(solution -> run.truth().map(truth -> {
                    TimeVariableField estimate =
                            new TimeVariableField(solution.field(), run.shared(), apriori.terms(), run.span());
                    boolean inTime = estimate.changes() && job.simulation().isPresent();
                    return TruthComparison.of(
                            estimate, inTime ? job.gravityModel() : GravityModel.of(truth), solution.degree(), apriori);
                }));
    }

    private void writeCalibration(List<ArcFit> fits) {

        List<List<?>> rows = fits.stream()
                .flatMap(fit -> CalibrationValue.of(fit).stream()
                        .<List<?>>map(total -> List.of(
                                fit.arc().name(),
                                total.satellite(),
                                total.name(),
                                total.epoch(),
                                total.value(),
                                total.sigma(),
                                total.unit())))
                .toList();
        writeIfAny("calibration.csv", List.of("arc", "satellite", "name", "epoch", "value", "sigma", "unit"), rows);
    }

    private void writeNoiseSpectra(List<ArcFit> fits) {
        writeIfAny(
                "noise-spectra.csv",
                List.of("table", "component", "frequency (Hz)", "model", "residuals", "unit", "arcs"),
                MeanNoiseSpectrum.of(fits).stream()
                        .flatMap(own -> IntStream.range(0, own.frequencies().length)
                                .<List<?>>mapToObj(i -> List.of(
                                        own.table(),
                                        own.component(),
                                        own.frequencies()[i],
                                        Math.sqrt(own.model()[i]),
                                        Math.sqrt(own.residuals()[i]),
                                        own.unit() + "/sqrt(Hz)",
                                        own.arcs())))
                        .toList());
    }

    /** Without rows, the file of an earlier run goes. */
    private void writeIfAny(String name, List<String> header, List<List<?>> rows) {
        if (rows.isEmpty()) {
            session.discard(folder.resolve(name));
        } else {
            session.writeCsv(folder.resolve(name), header, rows.stream());
        }
    }

    private void writeExclusions(RunResult run) {
        session.writeCsv(
                folder.resolve("excluded.csv"),
                List.of("start", "end", "seconds", "source", "treatment", "reason"),
                run.exclusions().values().stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparing(stretch -> stretch.span().start()))
                        .map(stretch -> List.of(
                                stretch.span().start(),
                                stretch.span().end(),
                                stretch.span().duration(),
                                stretch.source(),
                                Keys.of(stretch.treatment()),
                                stretch.reason())));
    }

    private void writeResiduals(String table, Residuals residuals, List<Sighting> sightings) {
        List<String> header = new ArrayList<>(List.of("epoch"));
        residuals.components().forEach(component -> header.add(component + " (" + residuals.unit() + ")"));
        header.add("rejected");
        if (!residuals.labels().isEmpty()) {
            header.add("observed");
        }
        if (!sightings.isEmpty()) {
            header.addAll(List.of("azimuth (deg)", "elevation (deg)"));
        }
        session.writeCsv(
                folder.resolve("residuals").resolve(Keys.fileName(table, ".csv")),
                header,
                IntStream.range(0, residuals.epochs().size()).mapToObj(i -> {
                    List<Object> cells =
                            new ArrayList<>(List.of(residuals.epochs().get(i)));
                    Stream.of(residuals.values()).forEach(component -> cells.add(component[i]));
                    cells.add(residuals.rejected()[i] ? 1 : 0);
                    if (!residuals.labels().isEmpty()) {
                        cells.add(residuals.labels().get(i));
                    }
                    if (!sightings.isEmpty()) {
                        cells.add((Math.toDegrees(sightings.get(i).azimuth()) + 360) % 360);
                        cells.add(Math.toDegrees(sightings.get(i).elevation()));
                    }
                    return cells;
                }));
    }
}

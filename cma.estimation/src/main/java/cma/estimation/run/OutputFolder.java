package cma.estimation.run;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.estimation.Residuals;
import cma.api.estimation.Solution;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.job.Log;
import cma.api.orbit.Orbit;
import cma.api.report.Csv;
import cma.api.report.Report;
import cma.api.report.RunResult;
import cma.api.service.Keys;
import cma.api.time.Arc;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the results of a run. */
final class OutputFolder {

    private final Path folder;
    private final Session session;

    OutputFolder(Path folder, Session session) {
        this.folder = folder;
        this.session = session;
    }

    void writeOrbits(Arc arc, List<Orbit> orbits) {
        for (Orbit orbit : orbits) {
            session.write(
                    folder.resolve("orbits").resolve(Keys.fileName(orbit.satellite()) + "_" + arc.name() + ".sp3"),
                    "sp3",
                    orbit);
        }
    }

    /** Writes all but the orbits, and returns what the command prints. */
    Command.Result write(RunResult run) {
        Map<String, Residuals> residuals = run.residuals();

        Report report;
        try (Log.Stage stage = session.log().stage("writing", 0)) {
            run.solution().map(Solution::field).ifPresent(field -> {
                GravityField named = new GravityField(
                        run.name(), field.scale(), field.tideSystem(), field.coefficients(), field.sigmas());
                session.write(
                        folder.resolve("field.gfc"),
                        "icgem",
                        new GravityModel(named, List.of(), Optional.of(run.span())));
            });
            residuals.forEach(this::writeResiduals);
            report = session.reporter().describe(run);
        }
        Path page = session.writeReport(folder, report);
        Summary summary = new Summary(run, residuals);
        Map<String, Object> json = session.writeSummary(folder, summary.json());
        return new Command.Result(summary.text(session.log().warnings().size(), page), json);
    }

    private void writeResiduals(String table, Residuals residuals) {
        session.write(folder.resolve("residuals").resolve(Keys.fileName(table) + ".csv"), out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            List<Object> cells = new ArrayList<>(List.of("epoch"));
            residuals.components().forEach(component -> cells.add(component + " (" + residuals.unit() + ")"));
            cells.add("rejected");
            text.write(Csv.line(cells));
            for (int i = 0; i < residuals.epochs().size(); i++) {
                cells.clear();
                cells.add(residuals.epochs().get(i));
                for (double[] component : residuals.values()) {
                    cells.add(component[i]);
                }
                cells.add(residuals.rejected()[i] ? 1 : 0);
                text.write(Csv.line(cells));
            }
            text.flush();
        });
    }
}

package cma.estimation.combine;

import cma.api.command.Session;
import cma.api.estimation.FieldNormals;
import cma.api.estimation.Solution;
import cma.api.gravity.GravityModel;
import cma.api.time.Span;
import cma.estimation.solve.FieldFiles;
import cma.estimation.solve.FieldLabel;
import cma.estimation.solve.Level2Files;
import cma.estimation.solve.ResultNames;
import cma.estimation.solve.SharedFiles;
import cma.estimation.solve.Stack;
import cma.estimation.solve.TimeVariableField;
import cma.estimation.solve.ZonalTable;
import cma.estimation.store.StoredArc;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Writes the files of a solution. */
record SolveFolder(Session session, Selection selection, SolveOptions options) {

    Path path() {
        return session.out(job() + "-solved");
    }

    FieldLabel label() {
        List<String> satellites = selection.leading().stream()
                .flatMap(origin -> origin.arc().stream())
                .flatMap(arc -> arc.tables().entrySet().stream())
                .filter(table -> selection.weights().containsKey(table.getKey()))
                .flatMap(table -> table.getValue().stream())
                .distinct()
                .toList();
        Span span = Selection.span(selection.origins());
        return new FieldLabel(
                options.name().orElseGet(() -> ResultNames.of(job(), satellites, span)),
                satellites,
                span,
                selection.origins().stream().map(Origin::span).toList(),
                options.kaula()
                        .filter(degree -> degree <= selection.degree())
                        .map(OptionalInt::of)
                        .orElseGet(OptionalInt::empty));
    }

    /** @param normals the stacked equations, if they are asked for */
    void write(Stack.Result result, Optional<FieldNormals> normals) {
        FieldLabel label = label();
        Solution solution = result.solution();
        TimeVariableField estimate = FieldFiles.field(
                label,
                solution,
                options.errors() == SolveOptions.Errors.A_PRIORI
                        ? solution.aprioriSigmas()
                        : solution.field().sigmas().orElseThrow(),
                result.shared().withoutNoise(),
                List.of());
        GravityModel model = FieldFiles.model(label, solution, estimate);
        normals.ifPresent(equations -> export(equations, Optional.of(model)));
        FieldFiles.write(session, path(), model, solution);
        FieldFiles.writePieces(session, path(), estimate, solution.degree());
        SharedFiles.write(session, path(), result.shared().withoutNoise());
        Level2Files.write(session, path(), label, model, Map.of());
        ZonalTable.write(
                session,
                path(),
                ZonalTable.row(
                                model,
                                label.span(),
                                solution.degree(),
                                selection.first().permanentTide(),
                                session.log()::note)
                        .stream()
                        .toList());
    }

    void export(FieldNormals normals, Optional<GravityModel> estimate) {
        session.write(
                path().resolve("normals.snx"),
                "sinex",
                normals.with(estimate, selection.reducedDynamic())
                        .withPermanentTide(selection.first().permanentTide().c20()));
    }

    private String job() {
        return selection.leading().get(0).arc().map(StoredArc::job).orElse("solution");
    }
}

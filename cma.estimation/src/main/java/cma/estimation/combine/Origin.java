package cma.estimation.combine;

import cma.api.command.Session;
import cma.api.data.Dataset;
import cma.api.data.InputFile;
import cma.api.estimation.FieldNormals;
import cma.api.gravity.GravityField;
import cma.api.gravity.TideSystem;
import cma.api.job.Log;
import cma.api.service.InputException;
import cma.api.time.Span;
import cma.estimation.solve.PermanentTide;
import cma.estimation.store.StoredArc;
import cma.estimation.store.StoredTerms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One file of normal equations.
 *
 * @param arc empty for equations of the field alone
 * @param reducedDynamic the tables behind it whose positions lean on a gravity model
 */
record Origin(
        InputFile file,
        Span span,
        GravityField apriori,
        int degree,
        Optional<StoredArc> arc,
        List<String> reducedDynamic,
        PermanentTide permanentTide) {

    /** The files that the paths name, checked. */
    static List<Origin> findAll(SolveOptions options, Session session) {
        List<Path> files = options.sources().stream()
                .flatMap(source -> expand(source).stream())
                .toList();
        List<Origin> origins = new ArrayList<>();
        try (Log.Stage stage = session.log().stage("checking files", files.size())) {
            for (Path path : files) {
                origins.add(of(session.input(path), options.tideSystem().map(TideSystem.Known::system)));
                stage.advance();
            }
        }
        return origins;
    }

    /** Its a priori field in the tide system of another, by the permanent tide of whichever is tide-free. */
    GravityField aprioriLike(Origin other) {
        return (apriori.tideSystem() == TideSystem.TIDE_FREE ? permanentTide : other.permanentTide)
                .convert(apriori, other.apriori.tideSystem());
    }

    Optional<StoredTerms> terms() {
        return arc.flatMap(StoredArc::terms);
    }

    /** The names under which it can be chosen and weighted. */
    Set<String> tables() {
        return arc.map(stored -> stored.tables().keySet())
                .orElseGet(() -> Set.of(String.valueOf(file.path().getFileName())));
    }

    private static Origin of(InputFile file, Optional<TideSystem> assumed) {
        Dataset content = file.read(Dataset.class);
        if (content instanceof StoredArc stored) {
            return new Origin(
                    file,
                    stored.arc().span(),
                    stored.apriori(),
                    stored.degree(),
                    Optional.of(stored),
                    stored.reducedDynamic(),
                    new PermanentTide(stored.permanentTide()));
        }
        if (!(content instanceof FieldNormals normals)) {
            throw new InputException(file.name() + " holds " + content.summary().get("content")
                    + ", but solve needs normal equations. Name an output folder of 'cma normals', or a SINEX file.");
        }
        GravityField field = normals.apriori();
        if (field.tideSystem() == TideSystem.UNKNOWN) {
            TideSystem system = assumed.orElseGet(() -> {
                file.warn("The file states no tide system, so zero-tide is assumed. Give it with --tide-system.");
                return TideSystem.ZERO_TIDE;
            });
            field = new GravityField(field.name(), field.scale(), system, field.coefficients(), Optional.empty());
        }
        return new Origin(
                file,
                normals.span(),
                field,
                normals.degree(),
                Optional.empty(),
                normals.reducedDynamic(),
                new PermanentTide(normals.permanentTide()));
    }

    private static List<Path> expand(Path source) {
        if (!Files.isDirectory(source)) {
            return List.of(source);
        }
        Path folder = Files.isDirectory(source.resolve("normals")) ? source.resolve("normals") : source;
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> files = all.filter(file -> file.toString().endsWith(StoredArc.ENDING))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InputException(source
                        + " holds no stored normal equations. Make them with 'cma normals JOB --out " + source + "'.");
            }
            return files;
        } catch (IOException e) {
            throw new InputException(folder + " cannot be listed: " + e.getMessage(), e);
        }
    }
}

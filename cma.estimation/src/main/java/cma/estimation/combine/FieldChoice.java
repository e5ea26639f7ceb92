package cma.estimation.combine;

import cma.api.command.Session;
import cma.api.data.InputFile;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import cma.api.parameters.FieldTerm;
import cma.api.service.InputException;
import cma.api.time.Span;
import cma.estimation.solve.CoefficientConstraint;
import cma.estimation.store.StoredTerms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The parametrization of the field in a solution: that of the stored equations, or what the options choose.
 *
 * @param reference the field that static terms add to, and that a file of sigmas pulls to
 */
record FieldChoice(List<FieldTerm> terms, GravityField reference) {

    static FieldChoice of(Selection selection, SolveOptions options, Session session) {
        Span span = Selection.span(selection.origins());
        Map<String, FieldTerm> terms = new LinkedHashMap<>();
        options.field()
                .map(file -> session.fieldTerms(
                        text(file),
                        file.toString(),
                        file.toAbsolutePath().resolveSibling(""),
                        span,
                        selection.degree()))
                .orElseGet(() -> stored(selection, session))
                .forEach(term -> terms.putIfAbsent(term.key(), term));
        tables(options).ifPresent(text -> {
            List<FieldTerm> chosen =
                    session.fieldTerms(text, "--mascons, --trend and --seasons", Path.of(""), span, selection.degree());
            terms.values().removeIf(term -> term.table().equals(chosen.get(0).table()));
            chosen.forEach(term -> terms.put(term.key(), term));
        });
        for (Origin origin : selection.origins()) {
            origin.terms().stream()
                    .flatMap(stored -> stored.values().keySet().stream())
                    .filter(key -> !terms.containsKey(key))
                    .findFirst()
                    .ifPresent(key -> {
                        throw new InputException(
                                origin.file().name() + " starts from an estimate of the field term '" + key
                                        + "', so that must stay. Give its table to --field too, or make the equations anew without --from.");
                    });
        }
        Origin first = selection.first();
        GravityField reference = first.terms()
                .filter(stored -> stored.reference().degree() >= selection.degree())
                .map(StoredTerms::reference)
                .orElse(first.apriori().degree() >= selection.degree() ? first.apriori() : selection.apriori());
        return new FieldChoice(List.copyOf(terms.values()), reference);
    }

    /** The constraints on the static coefficients, by their options. */
    Map<String, CoefficientConstraint> constraints(Selection selection, SolveOptions options, Session session) {
        Map<String, CoefficientConstraint> constraints = new LinkedHashMap<>();
        options.kaula()
                .filter(from -> from <= selection.degree())
                .ifPresent(from -> constraints.put("--kaula", CoefficientConstraint.kaula(from, selection.degree())));
        options.sigmas()
                .ifPresent(file -> constraints.put(
                        "--sigmas",
                        ofSigmas(session.input(file), selection.first().apriori(), selection.degree())));
        return constraints;
    }

    /** Pulls the field to the reference with the sigmas of a file. */
    private CoefficientConstraint ofSigmas(InputFile file, GravityField conventions, int degree) {
        Stokes sigmas = file.read(GravityModel.class)
                .constant()
                .in(conventions.scale())
                .sigmas()
                .filter(found -> Arrays.stream(StokesOrder.pack(found, degree)).anyMatch(sigma -> sigma > 0))
                .orElseThrow(() -> new InputException(file.name() + " has no sigmas in degrees 2 to " + degree
                        + ". --sigmas takes a gravity field file with errors, such as a field.gfc."));
        long free = Arrays.stream(StokesOrder.pack(sigmas, degree))
                .filter(sigma -> !(sigma > 0))
                .count();
        if (free > 0) {
            file.warn("It has no sigma above zero for " + free + " of the " + StokesOrder.count(degree)
                    + " coefficients, which stay free.");
        }
        return new CoefficientConstraint(
                StokesOrder.pack(
                        reference
                                .in(conventions.tideSystem())
                                .in(conventions.scale())
                                .coefficients(),
                        degree),
                StokesOrder.pack(sigmas, degree));
    }

    private static List<FieldTerm> stored(Selection selection, Session session) {
        Map<Span, Origin> jobs = new LinkedHashMap<>();
        Set<String> texts = new HashSet<>();
        selection
                .origins()
                .forEach(origin -> origin.terms()
                        .filter(stored -> !stored.tables().isEmpty())
                        .ifPresent(stored -> {
                            jobs.putIfAbsent(stored.span(), origin);
                            texts.add(stored.tables());
                        }));
        List<List<FieldTerm>> byJob = jobs.entrySet().stream()
                .map(job -> session.fieldTerms(
                        job.getValue().terms().orElseThrow().tables(),
                        job.getValue().file().name(),
                        Path.of(""),
                        job.getKey(),
                        job.getValue().degree()))
                .toList();
        long lasting = byJob.stream()
                .map(own -> own.stream()
                        .filter(term -> term.time().validity().isEmpty())
                        .map(FieldTerm::key)
                        .toList())
                .distinct()
                .count();
        if (texts.size() > 1 || lasting > 1) {
            throw new InputException(
                    "The sources differ in their tables under [field], or in the epoch of a trend. Choose one set of tables with --field.");
        }
        return byJob.stream().flatMap(List::stream).toList();
    }

    /** The table that the short options stand for. */
    private static Optional<String> tables(SolveOptions options) {
        if (!options.mascons() && !options.trend() && !options.seasons()) {
            return Optional.empty();
        }
        return Optional.of((options.mascons() ? "[field.mascons]" : "[field.changes]\ntype = \"spherical-harmonics\"")
                + "\ntime = { constant = " + options.mascons() + ", trend = " + options.trend()
                + (options.seasons() ? ", periods = [\"1 year\", \"0.5 year\"]" : "") + " }\n");
    }

    private static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new InputException(
                    "--field: " + file + " cannot be read as UTF-8 text. Name a TOML file with tables [field.NAME].",
                    e);
        }
    }
}

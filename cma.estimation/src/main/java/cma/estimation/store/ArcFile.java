package cma.estimation.store;

import cma.api.algebra.Algebra;
import cma.api.algebra.Matrix;
import cma.api.data.FileFormat;
import cma.api.data.InputFile;
import cma.api.data.Source;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.Parameter;
import cma.api.estimation.StokesOrder;
import cma.api.estimation.TableEquations;
import cma.api.gravity.TideSystem;
import cma.api.job.Log;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.time.Arc;
import cma.estimation.solve.PermanentTide;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The format of one arc's normal equations. As a format service it checks a file and gives its {@link StoredArc}. */
@Component
@ServiceName("arc-normals")
@Help("One arc's normal equations as 'cma normals' stores them, with the tables apart and the arc's parameters in them")
public final class ArcFile implements FileFormat<NoOptions> {

    @Override
    public boolean recognizes(Source source) {
        return StoredKind.ARC.marks(source.head());
    }

    @Override
    public StoredArc read(Source source, NoOptions options) throws IOException {
        StoredKind.ARC.verify(source);
        try (Decoder in = new Decoder(source.open(), StoredKind.ARC)) {
            return header(in);
        }
    }

    /** @param rounded whether the matrices get 40 bits, and those of thinned tables 32. Only for a file that has such tables */
    public static void write(StoredArc header, ArcEquations equations, boolean rounded, OutputStream stream)
            throws IOException {
        boolean usualTide = new PermanentTide(header.permanentTide())
                .isUsualFor(header.apriori().tideSystem());
        int version = !usualTide
                ? 4
                : !header.thinned().isEmpty() ? 3 : header.terms().isPresent() ? 2 : 1;
        Encoder out = new Encoder(stream, new StoredKind(StoredKind.ARC.name(), version));
        out.text(header.job());
        out.text(header.fingerprint());
        out.list(header.arcsOfJob(), out::text);
        out.whole(header.shards());
        out.whole(header.pass());
        out.whole(header.arc().index());
        out.span(header.arc().span());
        out.field(header.apriori());
        out.whole(header.degree());
        out.map(header.tables(), satellites -> out.list(satellites, out::text));
        out.list(header.reducedDynamic(), out::text);
        if (version == 2) {
            header.terms().orElseThrow().write(out);
        } else if (version > 2) {
            out.optional(header.terms(), terms -> terms.write(out));
            out.list(header.thinned(), out::text);
            if (version > 3) {
                out.number(header.permanentTide());
            }
            out.whole(rounded ? 1 : 0);
        }
        out.list(equations.parameters(), parameter -> {
            out.parameter(parameter);
            if (version > 1) {
                out.optional(parameter.shared(), out::shared);
            }
        });
        out.list(equations.links(), link -> {
            out.indices(link.unknowns());
            out.rows(link.factors());
        });
        if (rounded) {
            RoundedMatrix.write(
                    equations.linkField(),
                    false,
                    RoundedMatrix.scales(equations.tables().values()),
                    5,
                    out);
        } else {
            out.matrix(equations.linkField(), false);
        }
        for (Map.Entry<String, TableEquations> entry : equations.tables().entrySet()) {
            int bytes = !rounded ? Double.BYTES : header.thinned().contains(entry.getKey()) ? 4 : 5;
            StoredTable.write(entry.getValue(), version, bytes, out);
        }
        out.finish();
    }

    /**
     * The equations of a file that was checked, which the caller closes.
     *
     * @param degree the file's, or a lower one: the coefficients above it then stay at the a priori field
     * @param weights a factor for each table that is wanted
     */
    public static ArcEquations load(InputFile file, Algebra algebra, int degree, Map<String, Double> weights) {
        try (Decoder in = new Decoder(Files.newInputStream(file.path()), StoredKind.ARC)) {
            StoredArc header = header(in);
            boolean rounded = isRounded(in);
            Map<String, Integer> varying =
                    new LinkedHashMap<>(header.terms().map(StoredTerms::varying).orElse(Map.of()));
            int[] kept = kept(
                    Stream.concat(Stream.of(header.degree()), varying.values().stream())
                            .toList(),
                    degree);
            varying.replaceAll((key, own) -> Math.min(own, degree));
            List<Parameter> parameters = parameters(in);
            List<ArcEquations.Link> links = in.list(() -> new ArcEquations.Link(in.indices(), in.rows()));
            Matrix linkField = StoredTable.keptRows(StoredColumns.of(in, rounded, false), algebra, kept, 1);
            Map<String, TableEquations> tables = new LinkedHashMap<>();
            for (String name : header.tables().keySet()) {
                double weight = weights.getOrDefault(name, 0.0);
                if (weight > 0) {
                    tables.put(name, StoredTable.read(in, rounded, algebra, kept, weight));
                } else {
                    StoredTable.skip(in, rounded);
                }
            }
            return new ArcEquations(
                    header.arc(), parameters, links, linkField, degree, tables, varying, Set.copyOf(header.thinned()));
        } catch (IOException e) {
            throw new InputException(file.name() + " cannot be read: " + e.getMessage() + ".", e);
        }
    }

    /** The equations of each table in a file of this fingerprint; empty if there is no whole one. */
    public static Optional<Map<String, Long>> kept(Path file, String fingerprint, Log log) {
        return Checkpoints.load(file, StoredKind.ARC, log, in -> {
            StoredArc header = header(in);
            if (!header.fingerprint().equals(fingerprint)) {
                return Optional.empty();
            }
            boolean rounded = isRounded(in);
            parameters(in);
            in.list(() -> new ArcEquations.Link(in.indices(), in.rows()));
            StoredColumns.of(in, rounded, false).skip();
            Map<String, Long> counts = new LinkedHashMap<>();
            for (String table : header.tables().keySet()) {
                counts.put(table, StoredTable.skip(in, rounded));
            }
            return Optional.of(counts);
        });
    }

    private static StoredArc header(Decoder in) throws IOException {
        return new StoredArc(
                in.text(),
                in.text(),
                in.list(in::text),
                in.count(),
                in.count(),
                new Arc(in.count(), in.span()),
                in.field(),
                in.count(),
                in.map(() -> in.list(in::text)),
                in.list(in::text),
                switch (in.version()) {
                    case 1 -> Optional.empty();
                    case 2 -> Optional.of(StoredTerms.read(in));
                    default -> in.optional(() -> StoredTerms.read(in));
                },
                in.version() > 2 ? in.list(in::text) : List.of(),
                in.version() > 3 ? in.number() : TideSystem.CONVENTIONAL_PERMANENT_TIDE);
    }

    private static boolean isRounded(Decoder in) throws IOException {
        return in.version() > 2 && in.whole() == 1;
    }

    private static List<Parameter> parameters(Decoder in) throws IOException {
        return in.list(() -> in.parameter().withShared(in.version() > 1 ? in.optional(in::shared) : Optional.empty()));
    }

    /** The places of the coefficients up to a degree, among those of several sets with these degrees. */
    private static int[] kept(List<Integer> stored, int degree) {
        IntStream.Builder kept = IntStream.builder();
        int first = 0;
        for (int own : stored) {
            IntStream.range(first, first + StokesOrder.count(Math.min(own, degree)))
                    .forEach(kept);
            first += StokesOrder.count(own);
        }
        return kept.build().toArray();
    }
}

package cma.formats.gravity;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** The tables in which NGA publishes EGM96 and EGM2008. They have no header, so a model is known by its C20. */
@Component
@ServiceName("nga")
@Help("Gravity fields in NGA's plain tables of degree, order, C, S and their sigmas, such as EGM96 and EGM2008")
public final class NgaTable implements FileFormat<NoOptions> {
    private static final Pattern C20 = Pattern.compile(
            "^[ \\t]{0,20}2[ \\t]+0[ \\t]+-(?:0?\\.4841\\d*[ed]-0*3|4\\.841\\d*[ed]-0*4)\\s", Pattern.MULTILINE);
    private static final int HIGHEST_DEGREE = 2190;

    private record Known(String name, double c20, TideSystem system, int degree) {}

    private static final List<Known> KNOWN = List.of(
            new Known("EGM96", -0.484165371736e-3, TideSystem.TIDE_FREE, 360),
            new Known("EGM2008", -0.484165143790815e-3, TideSystem.TIDE_FREE, 2190),
            new Known("EGM2008", -0.484169317366974e-3, TideSystem.ZERO_TIDE, 2190));

    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        return C20.matcher(head).find() && !Grgs.marks(head);
    }

    @Override
    public GravityModel read(Source source, NoOptions options) throws IOException {
        Stokes values = new Stokes(2);
        Stokes sigmas = new Stokes(2);
        values.set(0, 0, 1, 0);
        int n = -1;
        int m = -1;
        int fields = 0;
        try (Lines lines = new Lines(source)) {
            while (lines.next()) {
                if (lines.startsWith("#") || (n < 0 && !lines.startsWithNumber())) {
                    continue;
                }
                lines.requireWholeRow();
                int degree = lines.integer(0, "a degree", 0, n < 0 ? 2 : HIGHEST_DEGREE);
                if (n < 0) {
                    fields = lines.fields();
                    n = degree;
                    m = 0;
                } else if (++m > n) {
                    // Degree 1 is zero about the centre of mass, and some tables leave it out.
                    n = n == 0 && degree == 2 ? 2 : n + 1;
                    m = 0;
                }
                if (degree != n || lines.integer(1, "an order") != m || lines.fields() != fields) {
                    throw lines.expected(
                            "the row of degree " + n + " and order " + m + " with " + fields + " fields", lines.text());
                }
                if (n > values.degree()) {
                    values = values.toDegree(Math.min(2 * n, HIGHEST_DEGREE));
                    sigmas = sigmas.toDegree(values.degree());
                }
                values.set(n, m, lines.number(2, "C"), lines.number(3, "S"));
                if (Math.hypot(values.c(n, m), values.s(n, m)) > (n == 0 ? 1.001 : 1e-3)) {
                    throw lines.expected("fully normalised coefficients of the Earth", lines.text());
                }
                if (fields > 4) {
                    sigmas.set(n, m, lines.number(4, "the sigma of C"), lines.number(5, "the sigma of S"));
                }
            }
            if (n < 2 || m < n) {
                throw lines.error("the rows end before degree " + Math.max(n, 2) + " is complete. " + Lines.CUT);
            }
        }
        return GravityModel.of(
                field(source, values.toDegree(n), fields > 4 ? Optional.of(sigmas.toDegree(n)) : Optional.empty()));
    }

    private static GravityField field(Source source, Stokes values, Optional<Stokes> sigmas) {
        for (Known known : KNOWN) {
            if (Math.abs(values.c(2, 0) - known.c20()) < 1e-15) {
                if (values.degree() < known.degree()) {
                    source.warn("The file ends at degree " + values.degree() + ", but " + known.name() + " goes to "
                            + known.degree() + ".");
                }
                return new GravityField(known.name(), Scale.STANDARD, known.system(), values, sigmas);
            }
        }
        source.warn("The table states no GM and radius, so those of EGM96 and EGM2008 are assumed: "
                + Scale.STANDARD.gm() + " m^3/s^2 and " + Scale.STANDARD.radius()
                + " m. If the model has others, use its ICGEM file.");
        return new GravityField(
                source.name().replaceAll(".*[/\\\\]", ""), Scale.STANDARD, TideSystem.UNKNOWN, values, sigmas);
    }
}

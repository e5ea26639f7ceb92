package cma.formats.tides;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gravity.PoleTideModel;
import cma.api.gravity.Stokes;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** The coefficients of Desai (2002), degree by degree. */
@Component
@ServiceName("desai-pole-tide")
@Help("Ocean pole tide coefficients, in the layout of the IERS's desaiscopolecoef.txt")
public final class DesaiPoleTide implements FileFormat<NoOptions> {
    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        return head.contains("anm(real)") && head.contains("bnm(imaginary)");
    }

    @Override
    public PoleTideModel read(Source source, NoOptions options) throws IOException {
        Stokes real = new Stokes(2);
        Stokes imaginary = new Stokes(2);
        int degree = 0;
        int order = 0;
        try (Lines lines = new Lines(source)) {
            while (lines.next()) {
                if (degree == 0 && !lines.startsWithNumber()) {
                    continue;
                }
                lines.requireWholeRow();
                int n = lines.integer(0, "a degree", 1, 720);
                int m = lines.integer(1, "an order", 0, n);
                boolean first = degree == 0 && n <= 2 && m == 0;
                if (!first && Stokes.index(n, m) != Stokes.index(degree, order) + 1) {
                    throw lines.expected("the row after degree " + degree + " and order " + order, n + " " + m);
                }
                if (n > real.degree()) {
                    real = real.toDegree(2 * n);
                    imaginary = imaginary.toDegree(2 * n);
                }
                real.set(n, m, lines.number(2, "the real A"), lines.number(3, "the real B"));
                imaginary.set(n, m, lines.number(4, "the imaginary A"), lines.number(5, "the imaginary B"));
                if (Math.hypot(real.c(n, m), real.s(n, m)) + Math.hypot(imaginary.c(n, m), imaginary.s(n, m)) > 2) {
                    throw lines.expected("coefficients below 1", lines.text());
                }
                degree = n;
                order = m;
            }
            if (degree < 2 || order < degree) {
                throw lines.error("the file ends at degree " + degree + " and order " + order + ". " + Lines.CUT);
            }
        }
        return new PoleTideModel(real.toDegree(degree), imaginary.toDegree(degree));
    }
}

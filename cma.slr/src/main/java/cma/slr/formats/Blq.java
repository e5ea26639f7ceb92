package cma.slr.formats;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.laser.OceanLoading;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** The tables of Onsala's ocean loading service (Bos and Scherneck). */
@Component
@ServiceName("blq")
@Help("The ocean loading of stations in BLQ")
public final class Blq implements FileFormat<NoOptions> {
    private static final int WAVES = OceanLoading.WAVES.size();

    /** In m; the largest on Earth are about 0.06. */
    private static final double LARGEST_AMPLITUDE = 0.5;

    /** The header is optional, so a comment of the service followed by a row of amplitudes counts too. */
    private static final Pattern MARK = Pattern.compile(
            "(?m)^[ \\t]*\\$\\$(?: *ocean loading displacement|.*\\s+(?:0?\\.\\d{5}[ \\t]+){10}0?\\.\\d{5}[ \\t]*$)");

    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        return head.contains("$$") && MARK.matcher(head).find();
    }

    @Override
    public OceanLoading read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            List<OceanLoading.Site> sites = new ArrayList<>();
            while (next(lines)) {
                String name = lines.text();
                if (lines.fields() >= WAVES && lines.startsWithNumber()) {
                    throw lines.expected("the name of a station", name);
                }
                sites.add(new OceanLoading.Site(
                        name,
                        rows(lines, "an amplitude in m", 0, LARGEST_AMPLITUDE, 1),
                        rows(lines, "a phase in degrees", -360, 360, Math.PI / 180)));
            }
            if (sites.isEmpty()) {
                throw lines.error("the file has no station. " + Lines.CUT);
            }
            return new OceanLoading(List.copyOf(sites));
        }
    }

    private static double[][] rows(Lines lines, String what, double least, double most, double unit)
            throws IOException {
        double[][] rows = new double[3][WAVES];
        for (double[] row : rows) {
            if (!next(lines)) {
                throw lines.error("the last station has fewer than six rows. " + Lines.CUT);
            }
            lines.requireWholeRow();
            if (lines.fields() != WAVES) {
                throw lines.expected("a row of " + WAVES + " waves", lines.text());
            }
            for (int wave = 0; wave < WAVES; wave++) {
                double value = lines.number(wave, what);
                if (value < least || value > most) {
                    throw lines.expected(what, lines.word(wave, what));
                }
                row[wave] = value * unit;
            }
        }
        return rows;
    }

    private static boolean next(Lines lines) throws IOException {
        while (lines.next()) {
            String text = lines.text().toLowerCase(Locale.ROOT);
            if (text.matches("\\$\\$ *(ocean loading )?(gravity|tilt).*")) {
                throw lines.error("the table is of gravity or tilt. Get one of displacements.");
            }
            if (!text.startsWith("$$") && !text.startsWith("#")) {
                return true;
            }
        }
        return false;
    }
}

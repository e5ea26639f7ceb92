package cma.slr.formats;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.laser.SinexContent;
import cma.api.laser.StationCatalogue;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Lines;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** SINEX as the ILRS and the ITRF use it for stations. */
@Component
@ServiceName("station-sinex")
@Help("Station coordinates, eccentricities, post-seismic terms or the ILRS's data handling file in SINEX")
public final class StationSinex implements FileFormat<NoOptions> {
    private static final String NUMBER = "\\s*([-+]?\\d{0,6}\\.\\d{1,9})";

    /** Long offsets touch each other. */
    private static final Pattern ECCENTRICITY =
            Pattern.compile("\\s(UNE|XYZ)" + NUMBER + NUMBER + NUMBER + "(?:\\s+(\\d{8}))?(?:\\s|$)");

    @Override
    public boolean recognizes(Source source) {
        return SinexContent.isOfStations(source);
    }

    @Override
    public StationCatalogue read(Source source, NoOptions options) throws IOException {
        try (Lines lines = Lines.ofMatrix(source)) {
            Set<StationCatalogue.Site> sites = new LinkedHashSet<>();
            List<StationCatalogue.Eccentricity> eccentricities = new ArrayList<>();
            StationEstimates estimates = new StationEstimates(lines);
            DataHandlingRows handling = new DataHandlingRows(lines);
            String block = "";
            while (next(lines)) {
                if (lines.startsWith("+") && !block.startsWith("file/")) {
                    requireClosed(lines, block);
                    block = lines.keyword().substring(1);
                } else if (lines.keyword().equals("-" + block)) {
                    block = "";
                } else if (!lines.text().startsWith("*")) {
                    switch (block) {
                        case "site/id" -> sites.add(site(lines));
                        case "site/eccentricity" -> eccentricities.add(eccentricity(lines));
                        case "solution/epochs" -> estimates.addValidity();
                        case "solution/estimate" -> estimates.addEstimate();
                        case "model/range_bias", "model/time_bias", "solution/data_handling" -> handling.add();
                        case "" -> {
                            if (lines.text().matches(".*\\d\\d:\\d{3}:\\d{5}.*")
                                    && !lines.keyword().endsWith("=snx")) {
                                throw lines.expected("the start of a block before its rows", lines.text());
                            }
                        }
                        default -> {}
                    }
                }
            }
            requireClosed(lines, block);
            StationCatalogue catalogue = new StationCatalogue(
                    List.copyOf(sites),
                    estimates.solutions(),
                    List.copyOf(eccentricities),
                    estimates.postSeismic(),
                    handling.rows(source));
            if (Stream.of(catalogue.solutions(), eccentricities, catalogue.postSeismic(), catalogue.handling())
                    .allMatch(List::isEmpty)) {
                throw lines.error("the file has no coordinates, eccentricities, post-seismic terms or data handling"
                        + " of stations. Check that it is the right file.");
            }
            return catalogue;
        }
    }

    @Override
    public boolean writes(Dataset content) {
        return StationSinexWriter.writes(content);
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        StationSinexWriter.write((StationCatalogue) content, out);
    }

    private static boolean next(Lines lines) throws IOException {
        if (!lines.next()) {
            throw lines.error("the file ends before %ENDSNX. " + Lines.CUT);
        }
        return !lines.keyword().startsWith("%endsnx");
    }

    private static void requireClosed(Lines lines, String block) {
        if (!block.isEmpty()) {
            throw lines.expected("the end of the block " + block.toUpperCase(Locale.ROOT), lines.text());
        }
    }

    /** By columns, as the DOMES number may be blank and the description has blanks. */
    private static StationCatalogue.Site site(Lines lines) {
        String domes = lines.textAt(10, 18);
        return new StationCatalogue.Site(
                lines.word(0, "the station"),
                lines.word(1, "the point"),
                domes.matches("\\d{5}[MS]\\d{3}") ? domes : "",
                lines.textAt(22, 43));
    }

    private static StationCatalogue.Eccentricity eccentricity(Lines lines) {
        Matcher row = ECCENTRICITY.matcher(lines.text());
        if (!row.find()) {
            throw lines.expected("UNE or XYZ, and three offsets in m", lines.textAt(43, 80));
        }
        return new StationCatalogue.Eccentricity(
                lines.word(0, "the station"),
                lines.word(1, "the point"),
                Objects.requireNonNullElse(row.group(5), ""),
                SinexTimes.span(lines, 4),
                row.group(1).equals("UNE"),
                new Vector3D(IntStream.rangeClosed(2, 4)
                        .mapToDouble(i -> lines.numberOf(row.group(i), "an offset"))
                        .toArray()));
    }
}

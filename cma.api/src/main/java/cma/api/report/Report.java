package cma.api.report;

import cma.api.gravity.Stokes;
import cma.api.screening.Exclusion;
import cma.api.time.Span;
import cma.api.verdict.Verdict;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;

/** A page of results. All its strings are plain text, whatever they hold. */
public record Report(String title, List<Section> sections) {

    /** A heading with what stands below it. */
    public record Section(String title, List<Block> blocks) {}

    /** A part of a section. */
    @ProviderType
    public sealed interface Block {}

    /** A block that is drawn. */
    @ProviderType
    public sealed interface Figure extends Block {
        String title();
    }

    /**
     * Figures that share one place on the page; the reader chooses among them.
     *
     * @param menus what each menu chooses, such as {@code Quantity}
     * @param views one for each combination of the menus' entries; the first is shown at the start
     */
    public record Switch(List<String> menus, List<View> views) implements Block {}

    /** @param choices the entry of each menu that selects this figure */
    public record View(List<String> choices, Figure figure) {}

    /** A value for each coefficient from degree 2: S to the left of order 0, and C to the right. */
    public record Triangle(String title, String unit, Stokes values, Colours colours) implements Figure {}

    /** How values turn into colours. */
    public enum Colours {
        SEQUENTIAL,
        CENTRED_ON_ZERO,
        LOGARITHMIC
    }

    /** A verdict with its findings and their remedies. */
    public record Findings(Verdict verdict) implements Block {}

    /** Running text. */
    public record Paragraph(String text) implements Block {}

    /** Things that the reader must not miss. */
    public record Warnings(List<String> texts) implements Block {}

    /** Cells of text; each row is as long as the header. */
    public record Table(List<String> header, List<List<String>> rows) implements Block {

        /** For a terminal: a line for each row, with the first column aligned left and the others right. */
        public String text() {
            List<List<String>> lines =
                    Stream.concat(Stream.of(header), rows.stream()).toList();
            int[] widths = IntStream.range(0, header.size())
                    .map(column -> lines.stream()
                            .mapToInt(line -> line.get(column).length())
                            .max()
                            .orElseThrow())
                    .toArray();
            return lines.stream()
                    .map(line -> IntStream.range(0, widths.length)
                            .mapToObj(column -> {
                                String padding = " "
                                        .repeat(widths[column]
                                                - line.get(column).length());
                                return column == 0 ? line.get(0) + padding : padding + line.get(column);
                            })
                            .collect(Collectors.joining("  ")))
                    .collect(Collectors.joining("\n"));
        }
    }

    /** Long text in a fixed-width font, folded away under its title. */
    public record Listing(String title, String text) implements Block {}

    /** Curves over one pair of axes. Long series are thinned for the page so that their peaks survive. */
    public record Plot(String title, PlotAxis x, PlotAxis y, List<Curve> curves) implements Figure {}

    /**
     * Values over the whole Earth, with coastlines.
     *
     * @param values at the centres of equal cells: rows from south to north, each from 180° west to 180° east. NaN is left
     *     blank, and a map of tracks alone has no rows
     * @param diverging whether the colours are centred on zero, as for a difference
     */
    public record WorldMap(String title, String unit, double[][] values, boolean diverging, List<Track> tracks)
            implements Figure {}

    /** What was left out or bridged within a span, with a line for each product by its name. */
    public record Timeline(String title, Span span, Map<String, List<Exclusion>> products) implements Figure {}

    /**
     * Points on a map, in degrees; longitudes from −180 to 180.
     *
     * @param labels written beside each point; or an empty list
     */
    public record Track(String name, double[] longitudes, double[] latitudes, List<String> labels) {

        /** Without labels. */
        public Track(String name, double[] longitudes, double[] latitudes) {
            this(name, longitudes, latitudes, List.of());
        }
    }

    /**
     * An axis.
     *
     * @param label with its unit, such as {@code Residual (µm/s)}
     */
    public record PlotAxis(String label, Spacing spacing) {}

    /** How values are spread along an axis. */
    public enum Spacing {
        LINEAR,
        LOGARITHMIC,
        /** The values are seconds since 2000-01-01 12:00:00 GPS, shown as dates. */
        TIME
    }

    /** How a curve is drawn. */
    public enum Style {
        LINE,
        /** In the colour of the curve whose name is part of its own, or else of the curve before it. */
        DASHED,
        POINTS,
        /** Points that stand out, such as rejected epochs. */
        MARKS
    }

    /** A NaN in {@code y} breaks the line. */
    public record Curve(String name, Style style, double[] x, double[] y) {}
}

package cma.analysis.grid;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.report.Report;
import cma.api.report.SiUnits;
import cma.api.service.Argument;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.ServiceName;
import cma.api.service.Unit;
import cma.api.service.Within;
import cma.api.time.Epoch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The command that writes a field on a global grid. */
@Component
@ServiceName("grid")
@Help("Writes geoid height, gravity anomaly or water height on a global grid, and maps it")
public final class GridCommand implements Command<GridCommand.Options> {

    public record Options(
            @Argument("FIELD") @Help("A gravity field") Path field,

            @Help("The quantity on the grid") @Default("geoid-height")
            Functional as,

            @Help("A field that is taken off; if left out, the normal field GRS80 is, except for water height")
            Optional<Path> reference,

            @Help("The radius of a Gaussian filter; 0 km for none")
            @Default("0 km")
            @Unit("m")
            @Within(min = 0, max = 1e7)
            double filter,

            @Help("The width of a cell; it must divide 180 deg")
            @Default("1 deg")
            @Unit("rad")
            @Within(min = 0.1 * (Math.PI / 180), max = Math.PI / 2)
            double spacing,

            @Help("The lowest degree") @Default("2") @Within(min = 0)
            int minDegree,

            @Help("The highest degree; if left out, the highest that all files have or were estimated to")
            @Within(min = 0)
            Optional<Integer> maxDegree,

            @Help("The GPS time at which a time-variable model is taken, such as 2008-07-16T00:00:00")
            Optional<Epoch> epoch,

            @Help("The solution's normal equations in SINEX, whose covariance is propagated to the grid")
            Optional<Path> normals,

            @Help("The format of the grid file") @Default("netcdf")
            Format format) {}

    /** How the grid is stored. */
    public enum Format {
        NETCDF,
        CSV
    }

    @Override
    public Result run(Options options, Session session) {
        int rows = (int) Math.round(Math.PI / options.spacing());
        if (Math.abs(Math.toDegrees(rows * options.spacing()) - 180) > 1e-3) {
            throw new InputException(
                    "--spacing does not divide 180 deg. Choose one that does, such as \"0.5 deg\" or \"2 deg\".");
        }
        Synthesis grid = new Synthesis(options.as(), options.filter(), rows);
        GridContent content = GridContent.of(options, grid, session);
        List<Layer> layers = content.layers();
        List<String> notes = content.notes();
        String title = options.field().getFileName()
                + options.reference()
                        .map(path -> " minus " + path.getFileName())
                        .orElse("");
        Path folder = session.out("grid");
        Path file = folder.resolve(options.format() == Format.CSV ? "grid.csv" : "grid.nc");
        if (options.format() == Format.CSV) {
            writeCsv(file, grid, layers, session);
        } else {
            session.write(file, out -> NetCdf.write(grid, layers, title, String.join(" ", notes), out));
        }

        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("grid", file.toString());
        figures.put("notes", notes);
        List<List<String>> lines = new ArrayList<>();
        for (Layer layer : layers) {
            double rms = layer.rms();
            double lowest = layer.all().min().orElseThrow();
            double highest = layer.all().max().orElseThrow();
            figures.put(
                    layer.name().replace('_', '-'),
                    new TreeMap<>(Map.of("rms", rms, "lowest", lowest, "highest", highest)));
            SiUnits.Prefixed unit = layer.unit();
            lines.add(Stream.concat(
                            Stream.of(layer.title()),
                            Stream.of(rms, lowest, highest)
                                    .map(value ->
                                            String.format(Locale.ROOT, "%.4g %s", value * unit.factor(), unit.name())))
                    .toList());
        }
        Report.Table table = new Report.Table(List.of("Quantity", "RMS", "Lowest", "Highest"), lines);
        List<Report.Block> words = new ArrayList<>(List.of(table));
        notes.forEach(note -> words.add(new Report.Paragraph(note)));
        Path page = session.writeReport(
                folder,
                new Report(
                        title,
                        List.of(
                                new Report.Section("Result", words),
                                new Report.Section(
                                        "Maps",
                                        layers.stream()
                                                .<Report.Block>map(Layer::map)
                                                .toList()))));
        figures.put("report", page.toString());
        return new Result(
                String.join("\n", notes) + "\n\n" + table.text() + "\n\nGrid:   " + file + "\nReport: " + page,
                session.writeSummary(folder, figures));
    }

    private static void writeCsv(Path file, Synthesis grid, List<Layer> layers, Session session) {
        int columns = 2 * grid.rows();
        session.writeCsv(
                file,
                Stream.concat(
                                Stream.of("latitude (deg)", "longitude (deg)"),
                                layers.stream().map(layer -> layer.name() + " (" + layer.siUnit() + ")"))
                        .toList(),
                IntStream.range(0, grid.rows() * columns)
                        .<List<?>>mapToObj(cell -> Stream.concat(
                                        Stream.of(grid.latitude(cell / columns), grid.longitude(cell % columns)),
                                        layers.stream().map(layer -> layer.values()[cell / columns][cell % columns]))
                                .toList()));
    }
}

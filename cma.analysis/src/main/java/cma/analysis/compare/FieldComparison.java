package cma.analysis.compare;

import cma.analysis.figures.DegreeAmplitudes;
import cma.analysis.figures.Numbers;
import cma.analysis.figures.Terms;
import cma.analysis.grid.Fields;
import cma.analysis.grid.Functional;
import cma.analysis.grid.Layer;
import cma.analysis.grid.Synthesis;
import cma.api.data.InputFile;
import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import cma.api.report.Report;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares gravity fields with one other, in the conventions of the first. */
final class FieldComparison {
    /** Also the highest degree that a map resolves. */
    private static final int MAP_ROWS = 180;

    private FieldComparison() {}

    static Comparison of(InputFile fileA, InputFile fileB, List<InputFile> further, Compare.Options options) {
        List<InputFile> files =
                Stream.concat(Stream.of(fileA, fileB), further.stream()).toList();
        files.forEach(file -> checkKind(file, fileB));
        List<String> converted = new ArrayList<>();
        Optional<Epoch> epoch = options.epoch().or(() -> Fields.middleOfData(fileB));
        Optional<Epoch> epochOfB = options.epoch().or(() -> Fields.middleOfData(fileA));
        GravityField a = Fields.at(fileA, epoch, options.maxDegree(), converted);
        GravityField stated = Fields.at(fileB, epochOfB, options.maxDegree(), converted);
        GravityField b = Fields.convert(stated, a, converted);
        List<String> labels = FieldCurves.labels(options);
        List<String> notes = new ArrayList<>(List.of(describe("A", a), describe("B", stated)));
        List<GravityField> fields = new ArrayList<>(List.of(a));
        for (InputFile file : further) {
            GravityField other = Fields.at(file, epoch.or(() -> epochOfB), options.maxDegree(), converted);
            notes.add(describe(labels.get(fields.size()), other));
            // If A states no tide system, B keeps its own, and the others must meet B.
            fields.add(Fields.convert(other, b, converted));
        }
        notes.add(converted.isEmpty() ? "Nothing was converted." : "Converted " + String.join("; ", converted) + ".");

        int first = options.minDegree().orElse(2);
        int last = options.maxDegree().orElseGet(() -> Fields.lastDegree(files, first, notes));
        Fields.checkDegrees(first, last);
        // Out of all curves, so that they count the same coefficients.
        AbsentCoefficients absent = Fields.leftOut(files, first, last, notes);
        boolean geoid = options.as() == Compare.Quantity.GEOID_HEIGHT;
        double factor = geoid ? a.scale().radius() : 1;
        BiFunction<Stokes, Terms, DegreeAmplitudes> amplitudes = (stokes, terms) ->
                DegreeAmplitudes.of(absent.leftOutOf(stokes.toDegree(last)), terms, factor, first, last);
        List<FieldCurves> curves = new ArrayList<>();
        for (Terms terms : options.terms().isEmpty() ? List.of(Terms.ALL) : options.terms()) {
            for (int i = 0; i < fields.size(); i++) {
                Stokes difference = fields.get(i).coefficients().toDegree(last);
                difference.add(-1, b.coefficients());
                curves.add(new FieldCurves(
                        labels.get(i),
                        terms,
                        amplitudes.apply(difference, terms),
                        fields.get(i)
                                .sigmas()
                                .map(sigmas -> amplitudes.apply(sigmas, terms))
                                .filter(formal -> formal.largest() > 0)));
            }
        }
        FieldCurves main = curves.get(0);
        DegreeAmplitudes signalA = amplitudes.apply(a.coefficients(), main.terms());
        DegreeAmplitudes signalB = amplitudes.apply(b.coefficients(), main.terms());

        Map<String, Object> json = new LinkedHashMap<>();
        json.put("content", "gravity field");
        json.put("converted", converted);
        json.put("as", Keys.of(options.as()));
        json.put("largest", main.largest());
        json.put(
                "degrees",
                IntStream.rangeClosed(first, last)
                        .mapToObj(n -> new TreeMap<>(Map.of(
                                "degree",
                                n,
                                "signal-a",
                                signalA.at(n),
                                "signal-b",
                                signalB.at(n),
                                "difference",
                                main.difference().at(n))))
                        .toList());
        json.put("fields", curves.stream().map(FieldCurves::json).toList());
        if (geoid) {
            notes.add("Amplitudes are geoid heights in m.");
        }
        // A solution keeps its a priori field above the estimated degrees, whose rows would bury the others.
        int differing = IntStream.rangeClosed(first, last)
                .filter(n ->
                        curves.stream().anyMatch(curve -> curve.difference().at(n) != 0))
                .max()
                .orElse(last);
        if (differing < last) {
            notes.add("Above degree " + differing + " there is no difference, so the table ends there.");
        }
        List<Report.Curve> lines = lines(signalA, signalB, curves);
        return new Comparison(
                notes,
                table(lines, differing),
                "The largest difference degree amplitude of degrees " + first + " to " + last + " is "
                        + curves.stream()
                                .map(curve -> curve.difference().describeLargest()
                                        + (curves.size() > 1 ? " (" + curve.name() + ")" : ""))
                                .collect(Collectors.joining("; "))
                        + ".",
                geoid ? DegreeAmplitudes.plot("Geoid height (m)", lines) : DegreeAmplitudes.plot(lines),
                maps(a, b, List.of(fileA, fileB), first, last, options.filter().orElse(Compare.FILTER)),
                json);
    }

    private static void checkKind(InputFile file, InputFile subtracted) {
        Fields.requireOneBody(file, subtracted);
        boolean change = file.read(GravityModel.class).sample().isChange();
        if (change != subtracted.read(GravityModel.class).sample().isChange()) {
            (change ? file : subtracted)
                    .warn(
                            "it is a change, such as GAC, but " + (change ? subtracted : file).name()
                                    + " is a whole field, so their difference is that field's signal. Compare files of one kind");
        }
    }

    private static List<Report.Curve> lines(
            DegreeAmplitudes signalA, DegreeAmplitudes signalB, List<FieldCurves> curves) {
        Terms terms = curves.get(0).terms();
        List<Report.Curve> lines = new ArrayList<>(List.of(
                signalA.curve(FieldCurves.qualified("Signal A", terms), Report.Style.LINE),
                signalB.curve(FieldCurves.qualified("Signal B", terms), Report.Style.DASHED)));
        boolean alone = curves.size() == 1;
        for (FieldCurves curve : curves) {
            lines.add(curve.difference()
                    .curve(alone ? FieldCurves.qualified("Difference", terms) : curve.name(), Report.Style.LINE));
            curve.formal()
                    .ifPresent(formal -> lines.add(
                            formal.curve(alone ? "Formal error A" : curve.name() + ", formal", Report.Style.DASHED)));
        }
        return lines;
    }

    private static Report.Table table(List<Report.Curve> lines, int lastDegree) {
        double[] degrees = lines.get(0).x();
        return new Report.Table(
                Stream.concat(Stream.of("Degree"), lines.stream().map(Report.Curve::name))
                        .toList(),
                IntStream.range(0, degrees.length)
                        .filter(i -> degrees[i] <= lastDegree)
                        .mapToObj(i -> Stream.concat(
                                        Stream.of(Integer.toString((int) degrees[i])),
                                        lines.stream().map(line -> Numbers.scientific(line.y()[i])))
                                .toList())
                        .toList());
    }

    private static List<Report.Block> maps(
            GravityField a, GravityField b, List<InputFile> files, int first, int last, double filter) {
        Stokes difference = a.coefficients().toDegree(Math.min(last, MAP_ROWS));
        difference.add(-1, b.coefficients());
        if (first > difference.degree()) {
            return List.of(
                    new Report.Paragraph("The maps end at degree " + MAP_ROWS + ". Use 'cma grid' for higher ones."));
        }
        Stokes shown = a.absent().union(b.absent()).leftOutOf(difference.scaled(n -> n < first ? 0 : 1));
        List<Report.Block> blocks = new ArrayList<>(List.of(
                new Report.Triangle("Coefficients: A minus B", "", shown, Report.Colours.CENTRED_ON_ZERO),
                new Report.Paragraph(Fields.describe(first, shown.degree(), filter)),
                Layer.of(
                                "A minus B as geoid height",
                                new Synthesis(Functional.GEOID_HEIGHT, filter, MAP_ROWS),
                                shown,
                                a.scale())
                        .map()));
        if (a.scale().isEarth()) {
            List<String> notes = new ArrayList<>();
            blocks.add(Layer.of(
                            "A minus B as equivalent water height",
                            new Synthesis(Functional.WATER_HEIGHT, filter, MAP_ROWS),
                            Fields.forWaterHeight(shown, files, notes),
                            a.scale())
                    .map());
            notes.forEach(note -> blocks.add(new Report.Paragraph(note)));
        }
        return blocks;
    }

    private static String describe(String letter, GravityField field) {
        return letter + " is " + field.name() + ", to degree " + field.degree() + ", tide system "
                + Keys.of(field.tideSystem()) + ".";
    }
}

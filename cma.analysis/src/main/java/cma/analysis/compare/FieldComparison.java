package cma.analysis.compare;

import cma.analysis.figures.Conversion;
import cma.analysis.figures.DegreeAmplitudes;
import cma.analysis.figures.Numbers;
import cma.api.data.InputFile;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.TideSystem;
import cma.api.report.Report;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Compares two gravity fields, in the conventions of the first. */
final class FieldComparison {
    private FieldComparison() {}

    static Comparison of(
            InputFile fileA,
            InputFile fileB,
            Optional<Epoch> epoch,
            Optional<Integer> minDegree,
            Optional<Integer> maxDegree) {
        List<String> converted = new ArrayList<>();
        GravityField a = field(fileA, epoch.or(() -> middleOfData(fileB)), maxDegree, converted);
        GravityField stated = field(fileB, epoch.or(() -> middleOfData(fileA)), maxDegree, converted);
        Conversion b = Conversion.of(stated, a);
        b.steps().forEach(step -> converted.add(stated.name() + ": " + step));
        int first = minDegree.orElse(2);
        int last = maxDegree.orElse(Math.min(a.degree(), stated.degree()));
        if (first > last) {
            throw new InputException(
                    "The lowest degree, " + first + ", is above the highest, " + last + ". Lower --min-degree.");
        }
        DegreeAmplitudes signalA = DegreeAmplitudes.of(a.coefficients(), first, last);
        DegreeAmplitudes signalB = DegreeAmplitudes.of(b.field().coefficients(), first, last);
        DegreeAmplitudes difference = DegreeAmplitudes.ofDifference(a, b.field(), first, last);

        List<String> notes = new ArrayList<>(List.of(describe("A", a), describe("B", stated)));
        notes.add(converted.isEmpty() ? "Nothing was converted." : "Converted " + String.join("; ", converted) + ".");
        List<List<String>> rows = new ArrayList<>();
        List<Map<String, Object>> degrees = new ArrayList<>();
        for (int n = first; n <= last; n++) {
            rows.add(List.of(
                    Integer.toString(n),
                    Numbers.scientific(signalA.at(n)),
                    Numbers.scientific(signalB.at(n)),
                    Numbers.scientific(difference.at(n))));
            degrees.add(new TreeMap<>(Map.of(
                    "degree",
                    n,
                    "signal-a",
                    signalA.at(n),
                    "signal-b",
                    signalB.at(n),
                    "difference",
                    difference.at(n))));
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("content", "gravity field");
        json.put("converted", converted);
        json.put(
                "largest",
                new TreeMap<>(Map.of("degree", difference.degreeOfLargest(), "difference", difference.largest())));
        json.put("degrees", degrees);
        return new Comparison(
                notes,
                new Report.Table(List.of("Degree", "Signal A", "Signal B", "Difference"), rows),
                "The largest difference degree amplitude of degrees " + first + " to " + last + " is "
                        + difference.describeLargest() + ".",
                DegreeAmplitudes.plot(List.of(
                        signalA.curve("signal A", Report.Style.LINE),
                        signalB.curve("signal B", Report.Style.DASHED),
                        difference.curve("difference", Report.Style.LINE))),
                json);
    }

    private static Optional<Epoch> middleOfData(InputFile file) {
        return file.read(GravityModel.class).dataSpan().map(Span::middle);
    }

    private static GravityField field(
            InputFile file, Optional<Epoch> epoch, Optional<Integer> maxDegree, List<String> converted) {
        GravityModel model = file.read(GravityModel.class);
        GravityField constant = model.constant();
        if (maxDegree.isPresent() && maxDegree.get() > constant.degree()) {
            throw new InputException(file.name() + " ends at degree " + constant.degree() + ", but --max-degree is "
                    + maxDegree.get() + ". Lower it.");
        }
        if (constant.tideSystem() == TideSystem.UNKNOWN) {
            file.warn(
                    "the field states no tide system, so C20 is compared as it stands; zero-tide and tide-free differ by 4.2e-9");
        }
        if (model.terms().isEmpty()) {
            return constant;
        }
        Epoch time = epoch.orElseThrow(() -> new InputException(
                file.name() + " changes with time. Say when to take it, as in --epoch 2008-07-16T00:00:00."));
        converted.add(constant.name() + ": taken at " + time);
        return model.at(time);
    }

    private static String describe(String letter, GravityField field) {
        return letter + " is " + field.name() + ", to degree " + field.degree() + ", tide system "
                + Keys.of(field.tideSystem()) + ".";
    }
}

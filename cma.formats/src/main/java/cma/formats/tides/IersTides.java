package cma.formats.tides;

import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gravity.Doodson;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideModel;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Tides as prograde and retrograde Stokes coefficients, IERS Conventions (2010), eq. 6.15. */
@Component
@ServiceName("iers-tides")
@Help("Ocean tides as changes of Stokes coefficients, in the layout of the IERS's fes2004_Cnm-Snm.dat")
public final class IersTides implements FileFormat<NoOptions> {
    private static final Pattern UNIT = Pattern.compile("(?i)unit\\s*=\\s*(?:10\\^|1e)(-?\\d{1,2})");
    private static final Pattern DEGREE = Pattern.compile("(?i)up to \\((\\d{1,4}),");
    private static final Pattern MODEL = Pattern.compile("(?i)tide model: *([^\\s,]+)");
    private static final int HIGHEST_DEGREE = 720;
    private static final double LARGEST = 1e-7;

    /** The waves of FES2004 in the file's order. A cut between two waves shows only against this list. */
    private static final List<String> FES2004 =
            List.of("Om1 Om2 Sa Ssa Mm Mf Mtm Msq Q1 O1 P1 K1 2N2 N2 M2 S2 K2 M4".split(" ", -1));

    @Override
    public boolean recognizes(Source source) {
        String head = Encodings.head(source);
        return head.contains("doodson") && (head.contains("delc+") || head.contains("csin+"));
    }

    @Override
    public TideModel read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            String header = header(lines);
            if (header.toLowerCase(Locale.ROOT).contains("csin+")) {
                throw new InputException(
                        source.name() + " gives tides as heights of water, like the IERS's fes2004.dat, which are"
                                + " not read. Get the edition in Stokes coefficients, such as fes2004_Cnm-Snm.dat.");
            }
            Matcher unit = UNIT.matcher(header);
            if (!unit.find()) {
                throw lines.error("the header above states no unit. Add it, in the form (unit = 10^-11).");
            }
            double factor = Double.parseDouble("1e" + unit.group(1));
            if (factor < 1e-15 || factor > 1) {
                throw lines.expected("a unit from 10^-15 to 1 in the header above", unit.group());
            }
            Map<Doodson, WaveRows> waves = new LinkedHashMap<>();
            WaveRows wave;
            do {
                lines.requireWholeRow();
                wave = waves.computeIfAbsent(doodson(lines), d -> new WaveRows(d, lines.word(1, "the wave's name")));
                wave.add(lines, factor);
            } while (lines.next());
            requireWhole(wave, header, lines);
            Matcher name = MODEL.matcher(header);
            TideModel model = new TideModel(
                    waves.values().stream().map(WaveRows::wave).toList(), name.find() ? name.group(1) : "");
            if (header.contains("FES2004")) {
                warnOfMissingWaves(model, source);
            }
            return model;
        }
    }

    private static String header(Lines lines) throws IOException {
        StringBuilder header = new StringBuilder();
        while (lines.next()) {
            if (lines.startsWithNumber() || isCodeWithLetters(lines.keyword())) {
                return header.toString();
            }
            header.append(lines.text()).append('\n');
        }
        throw lines.error("the file ends before its first row of coefficients. " + Lines.CUT);
    }

    private static boolean isCodeWithLetters(String word) {
        return Character.isDigit(word.charAt(0)) && Doodson.parse(word).isPresent();
    }

    private static Doodson doodson(Lines lines) {
        return Doodson.parse(lines.keyword()).orElseGet(() -> {
            double number = lines.number(0, "a Doodson number");
            if (number < 0 || number >= 1000) {
                throw lines.expected("a Doodson number such as 255.555", lines.keyword());
            }
            return Doodson.of((int) Math.round(1000 * number));
        });
    }

    /** The last wave must end with the sectorial term of a degree that the header announces. */
    private static void requireWhole(WaveRows last, String header, Lines lines) {
        List<Integer> degrees = DEGREE.matcher(header)
                .results()
                .map(r -> Integer.valueOf(r.group(1)))
                .toList();
        boolean announced = degrees.isEmpty() || degrees.contains(last.degree);
        boolean longPeriod = last.doodson.tau() == 0;
        if (!announced
                || last.order < last.degree
                || (!longPeriod && !degrees.isEmpty() && last.degree < Collections.max(degrees))) {
            throw lines.error("the file ends in the wave " + last.name + " at degree " + last.degree + " and order "
                    + last.order + (degrees.isEmpty() ? "" : ", but the header announces degree " + degrees.get(0))
                    + ". " + Lines.CUT);
        }
    }

    private static void warnOfMissingWaves(TideModel model, Source source) {
        List<String> missing = new ArrayList<>(FES2004);
        model.waves().forEach(wave -> missing.removeIf(wave.name()::equalsIgnoreCase));
        if (!missing.isEmpty()) {
            source.warn("FES2004 has waves that this file lacks: " + String.join(", ", missing)
                    + ". Unless they were taken out on purpose, get a whole copy.");
        }
    }

    /** One wave while it is read. */
    private static final class WaveRows {
        private final Doodson doodson;
        private final String name;
        private Stokes cosine = new Stokes(2);
        private Stokes sine = new Stokes(2);
        private int degree;
        private int order;

        WaveRows(Doodson doodson, String name) {
            this.doodson = doodson;
            this.name = name;
        }

        void add(Lines lines, double unit) {
            int n = lines.integer(2, "a degree", 0, HIGHEST_DEGREE);
            int m = lines.integer(3, "an order", 0, n);
            double cPlus = unit * lines.number(4, "C+");
            double sPlus = unit * lines.number(5, "S+");
            double cMinus = unit * lines.number(6, "C-");
            double sMinus = unit * lines.number(7, "S-");
            if (Math.abs(cPlus) + Math.abs(sPlus) + Math.abs(cMinus) + Math.abs(sMinus) > LARGEST) {
                throw lines.error("with the header's unit of " + unit
                        + ", a coefficient is far above any tide's, which stay below 1e-9. Mend the row or the unit.");
            }
            if (n > cosine.degree()) {
                cosine = cosine.toDegree(2 * n);
                sine = sine.toDegree(2 * n);
            }
            cosine.set(n, m, cPlus + cMinus, m == 0 ? 0 : sPlus - sMinus);
            sine.set(n, m, sPlus + sMinus, m == 0 ? 0 : cMinus - cPlus);
            degree = Math.max(degree, n);
            order = m;
        }

        TideModel.Wave wave() {
            return new TideModel.Wave(doodson, name, cosine.toDegree(degree), sine.toDegree(degree));
        }
    }
}

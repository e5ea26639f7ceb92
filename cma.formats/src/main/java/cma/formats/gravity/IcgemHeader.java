package cma.formats.gravity;

import cma.api.data.Source;
import cma.api.gravity.Scale;
import cma.api.gravity.TideSystem;
import cma.api.service.InputException;
import cma.api.text.Lines;
import cma.api.time.Span;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The keywords of an ICGEM file.
 *
 * @param sigmaColumns how many fields follow C and S before the times: 0, 2 or 4
 * @param intervals whether the format is 2.0, in which each time-variable row has its interval
 */
record IcgemHeader(
        String name,
        Scale scale,
        TideSystem tideSystem,
        int degree,
        int sigmaColumns,
        boolean intervals,
        Optional<Span> dataSpan,
        ProcessingKeywords processing) {
    static final int HIGHEST_DEGREE = 10_800;

    /** Reads up to and including {@code end_of_head}. */
    static IcgemHeader read(Lines lines, Source source) throws IOException {
        Keywords keywords = new Keywords();
        DataSpan span = new DataSpan(source);
        while (lines.next()) {
            span.offer(lines);
            String key = lines.keyword();
            if (key.startsWith("end_of_head")) {
                return keywords.header(lines, source, span);
            } else if (key.startsWith("begin_of_head")) {
                keywords = new Keywords();
            } else if (lines.fields() > 1) {
                keywords.offer(key, lines);
            }
        }
        throw lines.error("the file ends before the line end_of_head. " + Lines.CUT);
    }

    /** Free text may start with a keyword too, so a bad value counts only if no good one follows. */
    private static final class Keywords {
        private final Map<String, InputException> problems = new LinkedHashMap<>();
        private final ProcessingKeywords processing = new ProcessingKeywords();
        private String name = "";
        private final StatedScale scale = new StatedScale();
        private int degree = -1;
        private int sigmaColumns = -1;
        private boolean intervals;
        private TideSystem tideSystem = TideSystem.UNKNOWN;

        void offer(String key, Lines lines) {
            try {
                take(key, lines.word(1, "a value").toLowerCase(Locale.ROOT), lines);
                problems.remove(key);
            } catch (InputException e) {
                problems.put(key, e);
            }
        }

        private void take(String key, String value, Lines lines) {
            switch (key) {
                case "modelname" ->
                    name = lines.text().substring(key.length()).strip().replaceAll("\\s+", " ");
                case "earth_gravity_constant", "gravity_constant" -> scale.gm(lines, 1);
                case "radius" -> scale.radius(lines, 1);
                case "max_degree" -> degree = lines.integer(1, "max_degree", 0, HIGHEST_DEGREE);
                case "errors" -> sigmaColumns = sigmaColumns(value, lines);
                case "format" -> {
                    if (value.matches("icgem([3-9]|\\d\\d).*")) {
                        throw lines.error(
                                "the format " + value + " is newer than icgem2.0, the last that is read. Update CMA.");
                    }
                    intervals = value.startsWith("icgem2");
                }
                case "tide_system" -> tideSystem = tideSystem(value, lines);
                case "product_type" -> require("gravity_field", key, value, lines);
                case "norm" -> require("fully_normalized", key, value, lines);
                default -> processing.offer(lines);
            }
        }

        IcgemHeader header(Lines lines, Source source, DataSpan span) {
            if (!problems.isEmpty()) {
                throw problems.values().iterator().next();
            }
            String missing = !scale.hasGm()
                    ? "earth_gravity_constant"
                    : !scale.hasRadius() ? "radius" : degree < 0 ? "max_degree" : sigmaColumns < 0 ? "errors" : "";
            if (!missing.isEmpty()) {
                throw lines.error("the header ends without the keyword " + missing + ". Add it above this line.");
            }
            String file = source.name().substring(source.name().lastIndexOf('/') + 1);
            return new IcgemHeader(
                    name.isEmpty() ? file : name,
                    scale.checked(),
                    tideSystem,
                    degree,
                    sigmaColumns,
                    intervals,
                    span.checked(Optional.empty(), DataSpan.inName(name).or(span::named)),
                    processing);
        }
    }

    private static void require(String needed, String key, String value, Lines lines) {
        if (!value.equals(needed)) {
            throw lines.error(key + " is '" + value + "', but only " + needed + " is read. Use such a file.");
        }
    }

    private static InputException unknown(String key, String value, String known, Lines lines) {
        return lines.error(key + " is '" + value + "', which is not known. Write " + known + " there.");
    }

    private static int sigmaColumns(String errors, Lines lines) {
        return switch (errors) {
            case "no" -> 0;
            case "formal", "calibrated" -> 2;
            case "calibrated_and_formal" -> 4;
            default -> throw unknown("errors", errors, "no, formal, calibrated or calibrated_and_formal", lines);
        };
    }

    private static TideSystem tideSystem(String value, Lines lines) {
        return switch (value.replace('-', '_')) {
            case "zero_tide", "zerotide", "zero" -> TideSystem.ZERO_TIDE;
            case "tide_free", "tidefree", "tide" -> TideSystem.TIDE_FREE;
            case "mean_tide", "meantide", "mean" -> TideSystem.MEAN_TIDE;
            case "unknown" -> TideSystem.UNKNOWN;
            default -> throw unknown("tide_system", value, "zero_tide, tide_free, mean_tide or unknown", lines);
        };
    }
}

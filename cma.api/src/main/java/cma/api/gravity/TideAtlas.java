package cma.api.gravity;

import cma.api.data.Dataset;
import cma.api.service.Keys;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The three tables of a tide model as TU Graz publishes it. They tie together a pair of ICGEM files for each main wave,
 * which are no gravity fields although they say so.
 */
public final class TideAtlas {
    private TideAtlas() {}

    /** One main wave, with the names of the files that go with the cosine and the sine of its argument. */
    public record Entry(Doodson multipliers, String name, String cosineFile, String sineFile) {}

    /**
     * The main waves: {@code MODEL_001fileList.txt}.
     *
     * @param model with which the names of all its files start, such as {@code FES2014b_OCN}
     */
    public record FileList(String model, TideModel.Kind kind, List<Entry> waves) implements Dataset {
        public FileList {
            waves = List.copyOf(waves);
        }

        @Override
        public Map<String, Object> summary() {
            Map<String, Object> summary = start("file list of a tide model");
            summary.put("model", model);
            summary.put("kind", Keys.of(kind));
            summary.put("waves", waves.stream().map(Entry::name).toList());
            return summary;
        }
    }

    /** All tidal lines, main and minor: {@code MODEL_002doodson.txt}. */
    public record DoodsonMatrix(List<Doodson> lines) implements Dataset {
        public DoodsonMatrix {
            lines = List.copyOf(lines);
        }

        @Override
        public Map<String, Object> summary() {
            Map<String, Object> summary = start("Doodson matrix of a tide model");
            summary.put("lines", lines.size());
            return summary;
        }
    }

    /** What each main wave, a row, gives to each line, a column: {@code MODEL_003admittance.txt}. Never empty. */
    public record AdmittanceMatrix(List<List<Double>> rows) implements Dataset {
        public AdmittanceMatrix {
            rows = rows.stream().map(List::copyOf).toList();
        }

        public int columns() {
            return rows.get(0).size();
        }

        @Override
        public Map<String, Object> summary() {
            Map<String, Object> summary = start("admittance matrix of a tide model");
            summary.put("main-waves", rows.size());
            summary.put("lines", columns());
            return summary;
        }
    }

    private static Map<String, Object> start(String content) {
        return new LinkedHashMap<>(Map.of("content", content));
    }
}

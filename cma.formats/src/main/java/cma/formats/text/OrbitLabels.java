package cma.formats.text;

import cma.api.orbit.Orbit;
import cma.api.service.Keys;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Header entries that keep an orbit's name and kind in formats that have no place for them. */
public final class OrbitLabels {
    private static final String SATELLITE = "CMA SATELLITE";
    private static final String KIND = "CMA ORBIT KIND";
    private static final int WIDTH = 40;

    private OrbitLabels() {}

    public static List<Map.Entry<String, String>> of(Orbit orbit) {
        List<Map.Entry<String, String>> entries = new ArrayList<>(ofSatellite(orbit.satellite()));
        entries.add(Map.entry(KIND, Keys.of(orbit.kind())));
        return entries;
    }

    /** In ASCII: the name is percent-encoded, and a long one takes several entries. */
    public static List<Map.Entry<String, String>> ofSatellite(String satellite) {
        List<Map.Entry<String, String>> entries = new ArrayList<>();
        String name = URLEncoder.encode(satellite, StandardCharsets.UTF_8);
        for (int at = 0; at < name.length(); at += WIDTH) {
            entries.add(Map.entry(SATELLITE, name.substring(at, Math.min(name.length(), at + WIDTH))));
        }
        return entries;
    }

    /** A line of the form {@code label: value}; the value is empty if there is no colon. */
    public static Map.Entry<String, String> entry(String line) {
        int colon = line.indexOf(':');
        return colon < 0
                ? Map.entry(line.strip(), "")
                : Map.entry(
                        line.substring(0, colon).strip(),
                        line.substring(colon + 1).strip());
    }

    public static Optional<String> satellite(List<Map.Entry<String, String>> entries) {
        return values(entries, SATELLITE).reduce(String::concat).map(OrbitLabels::decode);
    }

    public static Optional<Orbit.Kind> kind(List<Map.Entry<String, String>> entries) {
        return Stream.of(Orbit.Kind.values())
                .filter(kind -> values(entries, KIND).anyMatch(Keys.of(kind)::equals))
                .findFirst();
    }

    private static Stream<String> values(List<Map.Entry<String, String>> entries, String label) {
        return entries.stream().filter(entry -> entry.getKey().equals(label)).map(Map.Entry::getValue);
    }

    private static String decode(String name) {
        try {
            return URLDecoder.decode(name, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return name;
        }
    }
}

package cma.api.data;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares the satellites that the files of a job name. */
final class SatelliteComparison {
    private static final Pattern GRACE = Pattern.compile("grace(?:fo)?([a-d])|grace(fo)?([12])");

    /** Which satellite one of the job is, and how that is known. */
    private record Identity(String name, String evidence) {}

    private final Map<String, List<SatelliteFiles.Use>> tables;
    private final List<SatelliteFiles.Use> all;

    SatelliteComparison(Map<String, List<SatelliteFiles.Use>> tables) {
        this.tables = tables;
        all = tables.values().stream().flatMap(List::stream).toList();
    }

    Optional<String> mixUp() {
        Map<String, SatelliteFiles.Use> firstBySatellite = new HashMap<>();
        Map<String, SatelliteFiles.Use> firstByName = new HashMap<>();
        for (Map.Entry<String, List<SatelliteFiles.Use>> table : tables.entrySet()) {
            for (SatelliteFiles.Use use : table.getValue()) {
                if (use.positions()) {
                    continue;
                }
                String named = unified(use.named());
                String start =
                        table.getKey() + "." + use.key() + ": " + use.file() + " is of " + use.named() + ", but ";
                SatelliteFiles.Use sibling = firstBySatellite.computeIfAbsent(use.satellite(), key -> use);
                SatelliteFiles.Use twin = firstByName.computeIfAbsent(named, key -> use);
                Optional<Identity> stated = stated(use);
                Identity identity = stated.orElse(new Identity(
                        unified(sibling.named()), ", whose file " + sibling.file() + " is of " + sibling.named()));
                if (!identity.name().equals(named)) {
                    return Optional.of(start + "it is given to the satellite \"" + use.satellite() + "\""
                            + identity.evidence() + ". Name the files of " + identity.name()
                            + " here, or correct the table's satellite.");
                } else if (stated.isEmpty() && !twin.satellite().equals(use.satellite())) {
                    return Optional.of(start + "the files of that satellite are given to both \"" + twin.satellite()
                            + "\" and \"" + use.satellite() + "\". Give each satellite its own files.");
                }
            }
        }
        return Optional.empty();
    }

    /** By the satellite's positions, or else by its name in the job, if those are names of the kind that this file has. */
    private Optional<Identity> stated(SatelliteFiles.Use use) {
        return all.stream()
                .filter(other -> other.positions() && other.satellite().equals(use.satellite()))
                .filter(other -> areGrace(other.named(), use.named())
                        || (!isGrace(use.named())
                                && all.stream()
                                        .anyMatch(any ->
                                                any.positions() && any.named().equals(use.named()))))
                .map(other -> new Identity(
                        unified(other.named()), ", whose positions in " + other.file() + " are of " + other.named()))
                .findFirst()
                .or(() -> areGrace(use.satellite(), use.named())
                        ? Optional.of(new Identity(unified(use.satellite()), ""))
                        : Optional.empty());
    }

    private static boolean areGrace(String one, String other) {
        return isGrace(one) && isGrace(other);
    }

    private static boolean isGrace(String name) {
        return unified(name).matches("GRACE-[A-D]");
    }

    /** {@code GRACE-C} for {@code grace c} or {@code GRACE-FO 1}. Other names stay. */
    private static String unified(String name) {
        Matcher grace = GRACE.matcher(name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", ""));
        if (!grace.matches()) {
            return name;
        }
        return "GRACE-"
                + (grace.group(1) != null
                        ? grace.group(1).toUpperCase(Locale.ROOT).charAt(0)
                        : (grace.group(2) == null ? "AB" : "CD").charAt(Integer.parseInt(grace.group(3)) - 1));
    }
}

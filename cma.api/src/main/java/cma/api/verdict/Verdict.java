package cma.api.verdict;

import cma.api.service.Keys;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Whether a result can be trusted.
 *
 * @param findings they are put in order, the gravest first
 */
public record Verdict(List<Finding> findings) {
    private static final int TERMINAL_WIDTH = 100;

    /** That of the gravest finding. Notes leave it good. */
    public enum Status {
        GOOD,
        DOUBTFUL,
        BAD
    }

    public Verdict {
        findings = findings.stream()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
    }

    public Status status() {
        return switch (findings.isEmpty()
                ? Finding.Severity.NOTE
                : findings.get(0).severity()) {
            case NOTE -> Status.GOOD;
            case DOUBTFUL -> Status.DOUBTFUL;
            case BAD -> Status.BAD;
        };
    }

    /** The status in a few words, such as {@code good, with 2 notes}. */
    public String headline() {
        return switch (status()) {
            case GOOD ->
                findings.isEmpty()
                        ? "good"
                        : "good, with " + findings.size() + (findings.size() == 1 ? " note" : " notes");
            case DOUBTFUL -> "doubtful. Do not publish this result as it is";
            case BAD -> "bad. Do not use this result";
        };
    }

    /** For a terminal, with a last line end. */
    public String text() {
        return "Verdict: " + headline() + ".\n"
                + findings.stream()
                        .map(finding -> wrapped(Keys.of(finding.severity()), finding.message())
                                + wrapped("", "Remedy: " + finding.remedy()))
                        .collect(Collectors.joining());
    }

    /** For {@code summary.json}. */
    public Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("status", Keys.of(status()));
        json.put("findings", findings.stream().map(Verdict::json).toList());
        return json;
    }

    private static Map<String, Object> json(Finding finding) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("topic", finding.topic());
        json.put("severity", Keys.of(finding.severity()));
        json.put("message", finding.message());
        json.put("remedy", finding.remedy());
        return json;
    }

    private static String wrapped(String label, String text) {
        StringBuilder lines = new StringBuilder();
        String start = "  %-9s".formatted(label);
        StringBuilder line = new StringBuilder(start);
        for (String word : text.split("\\s+", -1)) {
            if (line.length() > start.length() && line.length() + word.length() >= TERMINAL_WIDTH) {
                lines.append(line).append('\n');
                line = new StringBuilder(" ".repeat(start.length()));
            }
            line.append(' ').append(word);
        }
        return lines.append(line).append('\n').toString();
    }
}

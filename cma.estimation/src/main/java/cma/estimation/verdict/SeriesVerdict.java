package cma.estimation.verdict;

import cma.api.verdict.Finding;
import cma.api.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The verdict on a series of fields: each matter once, in the words of the interval where it is gravest. */
public final class SeriesVerdict {
    private final Map<String, Map<String, Finding>> byMatter = new LinkedHashMap<>();

    public void add(String interval, Verdict verdict) {
        // Within a topic the remedy tells matters apart, such as two missing models.
        verdict.findings()
                .forEach(finding -> byMatter.computeIfAbsent(
                                finding.topic() + finding.remedy().replaceAll("[\\d.]", ""),
                                matter -> new LinkedHashMap<>())
                        .putIfAbsent(interval, finding));
    }

    public void addFailure(String interval, String reason) {
        add(
                interval,
                new Verdict(List.of(new Finding(
                        DataLoss.TOPIC,
                        Finding.Severity.DOUBTFUL,
                        "There is no field: " + reason,
                        "Add the data of that interval, or end the span before it."))));
    }

    public Verdict verdict() {
        List<Finding> findings = new ArrayList<>();
        for (Map<String, Finding> intervals : byMatter.values()) {
            Map.Entry<String, Finding> gravest = intervals.entrySet().stream()
                    .max(Comparator.comparing(entry -> entry.getValue().severity()))
                    .orElseThrow();
            List<String> others = new ArrayList<>(intervals.keySet());
            others.remove(gravest.getKey());
            Finding finding = gravest.getValue();
            findings.add(new Finding(
                    finding.topic(),
                    finding.severity(),
                    gravest.getKey() + ": " + finding.message()
                            + (others.isEmpty() ? "" : " The like is found in " + Wording.list(others) + "."),
                    finding.remedy()));
        }
        return new Verdict(findings);
    }
}

package cma.estimation.verdict;

import cma.api.estimation.Solution;
import cma.api.estimation.StokesOrder;
import cma.api.job.Job;
import cma.api.service.Bound;
import cma.api.verdict.Finding;
import cma.api.verdict.NeededForField;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The force models that act on a job's satellites, as far as is known, but that the job lacks.
 *
 * @param byService one for each effect
 */
public record MissingModels(Map<String, NeededForField> byService) {

    /**
     * @param declared what the installed force models say of themselves, by their names
     * @param given the user's job: if it simulates, its forces are all that act
     * @param job the one that processes the data
     */
    public static MissingModels of(Map<String, NeededForField> declared, Job given, Job job) {
        Set<String> acting = given.simulation().isPresent() || isSimulated(given)
                ? effects(declared, given)
                : declared.values().stream().map(NeededForField::effect).collect(Collectors.toSet());
        Set<String> modelled = effects(declared, job);
        Map<String, NeededForField> missing = new LinkedHashMap<>();
        declared.forEach((service, need) -> {
            if (acting.contains(need.effect())
                    && !modelled.contains(need.effect())
                    && missing.values().stream()
                            .noneMatch(other -> other.effect().equals(need.effect()))) {
                missing.put(service, need);
            }
        });
        return new MissingModels(missing);
    }

    /** A simulation writes its job beside its truth, and with the truth's forces. */
    private static boolean isSimulated(Job job) {
        return Files.exists(job.file().resolveSibling(Path.of("truth", "field.gfc")));
    }

    private static Set<String> effects(Map<String, NeededForField> declared, Job job) {
        return job.forces().stream()
                .map(Bound::service)
                .flatMap(service -> Optional.ofNullable(declared.get(service)).stream())
                .map(NeededForField::effect)
                .collect(Collectors.toSet());
    }

    List<Finding> findings(Solution solution) {
        // Not the a posteriori errors, which the missing models themselves blow up.
        double smallest = Arrays.stream(StokesOrder.pack(solution.aprioriSigmas(), solution.degree()))
                .min()
                .orElseThrow();
        return byService.entrySet().stream()
                .map(missing -> finding(missing.getKey(), missing.getValue(), smallest))
                .toList();
    }

    private static Finding finding(String service, NeededForField need, double smallestError) {
        boolean hidden = need.size() < smallestError;
        return new Finding(
                "missing-model",
                hidden ? Finding.Severity.NOTE : need.severity(),
                "The job has no model of " + need.effect() + ", which is worth about " + Wording.number(need.size())
                        + " in a coefficient" + (hidden ? ", which is below this field's formal errors." : "."),
                "Add the table [forces." + service + "]" + (need.files().isEmpty() ? "" : ", with " + need.files())
                        + ".");
    }
}

package cma.estimation.run;

import cma.api.force.Force;
import cma.api.gravity.Stokes;
import cma.api.service.InputException;
import cma.api.time.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The means of the background models over the arcs behind a field, such as GAC. */
final class BackgroundMeans {

    private BackgroundMeans() {}

    /** By product. One that some arc lacks is left out with a warning, as its mean would not belong to the field. */
    static Map<String, Stokes> of(List<Force.Potential> forces, List<Span> arcs, Consumer<String> warnings) {
        double duration = arcs.stream().mapToDouble(Span::duration).sum();
        Map<String, Stokes> means = new TreeMap<>();
        Map<String, Integer> counts = new HashMap<>();
        try {
            for (Span arc : arcs) {
                Map<String, Stokes> ofArc = new HashMap<>();
                forces.forEach(force ->
                        force.means(arc).forEach((product, mean) -> ofArc.merge(product, mean, BackgroundMeans::sum)));
                ofArc.forEach((product, mean) -> {
                    means.merge(product, mean.scaled(n -> arc.duration() / duration), BackgroundMeans::sum);
                    counts.merge(product, 1, Integer::sum);
                });
            }
        } catch (InputException e) {
            warnings.accept("The means of atmosphere and ocean are not written: " + e.getMessage());
            return Map.of();
        }
        List<String> partial = means.keySet().stream()
                .filter(product -> counts.getOrDefault(product, 0) < arcs.size())
                .toList();
        if (!partial.isEmpty()) {
            warnings.accept("Not written: " + String.join(", ", partial)
                    + ". The files of some arcs lack these types; get whole files for all days.");
            partial.forEach(means::remove);
        }
        return means;
    }

    private static Stokes sum(Stokes a, Stokes b) {
        Stokes sum = a.toDegree(Math.max(a.degree(), b.degree()));
        sum.add(1, b);
        return sum;
    }
}

package cma.slr.start;

import cma.api.time.Epoch;
import cma.slr.start.MeanElements.Perturbations;
import cma.slr.start.StationPass.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the orbits that fit a dense cluster of passes, and extends each to the other passes. */
final class OrbitSearch {
    private static final int CLUSTER_PASSES = 3;
    private static final int CLUSTER_INFORMATION = 10;
    private static final int MOST_CLUSTERS = 12;
    private static final int MOST_KNOTS = 14;

    /** No second orbit fits this many independent numbers by chance. */
    private static final int CONCLUSIVE_INFORMATION = 30;

    /** Passes that are predicted this well, in m, are taken in together. */
    private static final double WELL_PREDICTED = 20e3;

    /** Orbits that stay this close, in m, are the same. */
    private static final double SAME_ORBIT = 100e3;

    /** In standard deviations. */
    private static final double GATE = 6;

    private final List<StationPass> passes;
    private final Perturbations perturbations;

    OrbitSearch(List<StationPass> passes, LunisolarPrecession lunisolar) {
        this.passes = passes;
        double first = passes.get(0).time();
        double duration = passes.get(passes.size() - 1).time() - first;
        int count = (int) Math.min(MOST_KNOTS, duration / Epoch.DAY);
        double[] knots = IntStream.rangeClosed(1, count)
                .mapToDouble(k -> first + duration * k / (count + 1))
                .toArray();
        perturbations = new Perturbations(knots, lunisolar);
    }

    /** Different orbits, each with the passes that it fits. The best is first. */
    List<ElementFit> candidates() {
        List<ElementFit> found = new ArrayList<>();
        for (List<StationPass> cluster : clusters()) {
            List<ElementFit> tried = new ArrayList<>();
            for (MeanElements start : CircularSearch.starts(cluster, perturbations)) {
                Optional<ElementFit> seed = ElementFit.of(start, cluster);
                if (seed.isEmpty() || tried.stream().anyMatch(other -> isSame(other, seed.get()))) {
                    continue;
                }
                tried.add(seed.get());
                ElementFit fit = extended(seed.get());
                if (fitsNearlyAll(fit) && StationPass.information(fit.passes()) >= CONCLUSIVE_INFORMATION) {
                    return List.of(fit);
                }
                found.add(fit);
            }
        }
        found.sort(Comparator.comparingInt((ElementFit fit) -> -fit.passes().size())
                .thenComparingDouble(ElementFit::squares));
        List<ElementFit> different = new ArrayList<>();
        for (ElementFit fit : found) {
            if (different.stream().noneMatch(other -> isSame(other, fit))) {
                different.add(fit);
            }
        }
        return different;
    }

    /** Stray passes may be of another target. A run of them from several stations is a stretch where the orbit is wrong. */
    boolean fitsNearlyAll(ElementFit fit) {
        List<StationPass> run = new ArrayList<>();
        for (StationPass pass : passes) {
            if (fit.passes().contains(pass)) {
                run.clear();
            } else {
                run.add(pass);
            }
            if (run.size() > 3
                    && run.stream().map(StationPass::station).distinct().count() > 1) {
                return false;
            }
        }
        return fit.passes().size() >= 0.75 * passes.size();
    }

    /** The shortest first, but those that share no pass with an earlier one before the rest, in case that pass is wrong. */
    private List<List<StationPass>> clusters() {
        List<List<StationPass>> all = new ArrayList<>(passes.stream()
                .map(this::around)
                .sorted(Comparator.comparing((List<StationPass> cluster) ->
                                cluster.get(0).samples().size() < 2)
                        .thenComparingDouble(OrbitSearch::reach))
                .toList());
        List<List<StationPass>> chosen = new ArrayList<>();
        List<StationPass> used = new ArrayList<>();
        while (!all.isEmpty() && chosen.size() < MOST_CLUSTERS) {
            List<StationPass> next = all.stream()
                    .filter(cluster -> cluster.stream().noneMatch(used::contains))
                    .findFirst()
                    .orElse(all.get(0));
            all.remove(next);
            used.addAll(next);
            chosen.add(next);
        }
        return chosen;
    }

    /** A pass, and as many of its neighbours in time as overdetermine an orbit. */
    private List<StationPass> around(StationPass centre) {
        List<StationPass> cluster = new ArrayList<>(List.of(centre));
        int before = passes.indexOf(centre) - 1;
        int after = before + 2;
        while (cluster.size() < passes.size()
                && (cluster.size() < CLUSTER_PASSES || StationPass.information(cluster) < CLUSTER_INFORMATION)) {
            boolean back = after == passes.size()
                    || (before >= 0
                            && centre.time() - passes.get(before).time()
                                    < passes.get(after).time() - centre.time());
            cluster.add(passes.get(back ? before-- : after++));
        }
        return cluster;
    }

    private static double reach(List<StationPass> cluster) {
        return Math.abs(cluster.get(cluster.size() - 1).time() - cluster.get(0).time());
    }

    /** Takes in the best predicted passes step by step, so that no revolution is miscounted over a gap. */
    private ElementFit extended(ElementFit seed) {
        ElementFit fit = seed;
        List<StationPass> open = new ArrayList<>(passes);
        open.removeAll(seed.passes());
        int refused = 0;
        while (!open.isEmpty() && refused <= Math.max(3, fit.passes().size() / 2)) {
            List<StationPass> next = bestPredicted(fit, open);
            open.removeAll(next);
            int before = fit.passes().size();
            fit = with(fit, next);
            refused += before + next.size() - fit.passes().size();
        }
        // A pass that an early and poorer fit refused gets a second chance.
        List<StationPass> left = new ArrayList<>(passes);
        left.removeAll(fit.passes());
        return open.isEmpty() ? with(fit, left) : fit;
    }

    private static List<StationPass> bestPredicted(ElementFit fit, List<StationPass> open) {
        double[] sigmas = open.stream()
                .mapToDouble(pass -> Math.max(fit.sigma(pass.first()), fit.sigma(pass.last())))
                .toArray();
        List<Integer> order = IntStream.range(0, sigmas.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> sigmas[k]))
                .toList();
        return order.stream()
                .filter(k -> k.equals(order.get(0)) || sigmas[k] < WELL_PREDICTED)
                .limit(3L * fit.passes().size())
                .map(open::get)
                .toList();
    }

    /** The fit with those of some more passes that agree with it. */
    private static ElementFit with(ElementFit fit, List<StationPass> more) {
        List<StationPass> taken = new ArrayList<>(fit.passes());
        more.stream()
                .filter(pass -> pass.samples().stream().allMatch(sample -> agrees(fit, sample)))
                .forEach(taken::add);
        return taken.size() == fit.passes().size()
                ? fit
                : ElementFit.of(fit.orbit(), taken).orElse(fit);
    }

    private static boolean agrees(ElementFit fit, Sample sample) {
        double residual = Math.abs(sample.residual(fit.orbit()));
        double noise = fit.orbit().rangeSigma();
        return residual < GATE * noise || residual < GATE * Math.hypot(noise, fit.sigma(sample));
    }

    private static boolean isSame(ElementFit one, ElementFit other) {
        return other.passes().stream()
                .mapToDouble(StationPass::time)
                .allMatch(t -> one.orbit().position(t).distance(other.orbit().position(t)) < SAME_ORBIT);
    }
}

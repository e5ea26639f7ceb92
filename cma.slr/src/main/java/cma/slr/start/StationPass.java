package cma.slr.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A few ranges of one pass over one station. More would say nothing new, as the errors of the theory are smooth. */
record StationPass(String station, List<Sample> samples) {
    private static final double LONGEST_GAP = 1200;
    private static final int MOST_SAMPLES = 4;

    /** A range, with the time and the station in the terms of {@link MeanElements}. */
    record Sample(double time, Vector3D station, double range) {
        double residual(MeanElements orbit) {
            return range - orbit.position(time).distance(station);
        }
    }

    /** The passes in the samples of each station, in the order of time. */
    static List<StationPass> split(Map<String, List<Sample>> byStation) {
        List<StationPass> passes = new ArrayList<>();
        byStation.forEach((station, unordered) -> {
            List<Sample> all = unordered.stream()
                    .distinct()
                    .sorted(Comparator.comparingDouble(Sample::time))
                    .toList();
            int first = 0;
            for (int k = 1; k <= all.size(); k++) {
                if (k == all.size() || all.get(k).time() - all.get(k - 1).time() > LONGEST_GAP) {
                    passes.add(new StationPass(station, thinned(all.subList(first, k))));
                    first = k;
                }
            }
        });
        passes.sort(Comparator.comparingDouble(StationPass::time).thenComparing(StationPass::station));
        return passes;
    }

    private static List<Sample> thinned(List<Sample> all) {
        int count = Math.min(all.size(), MOST_SAMPLES);
        return IntStream.range(0, count)
                .mapToObj(k -> all.get(Math.round(k * (all.size() - 1f) / Math.max(1, count - 1))))
                .toList();
    }

    /** How many independent numbers passes give: each at most a range, its rate and its curvature. */
    static int information(List<StationPass> passes) {
        return passes.stream()
                .mapToInt(pass -> Math.min(3, pass.samples.size()))
                .sum();
    }

    Sample first() {
        return samples.get(0);
    }

    Sample last() {
        return samples.get(samples.size() - 1);
    }

    double time() {
        return (first().time() + last().time()) / 2;
    }
}

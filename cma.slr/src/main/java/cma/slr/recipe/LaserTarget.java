package cma.slr.recipe;

import cma.api.laser.NormalPoints;
import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.Satellite;
import cma.api.time.Epoch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.orekit.utils.Constants;

/**
 * One satellite's normal points among some downloads.
 *
 * @param name as the files have it
 * @param height in m: the shortest range, which is near that of the perigee
 */
record LaserTarget(String name, String ilrsId, Downloads files, List<Epoch> epochs, double height) {

    /** In m. Below it there is drag, and the Earth's field is rough. */
    private static final double LOW = 2.5e6;

    /** So few ranges in a thousand may be blunders. */
    private static final int BLUNDERS = 500;

    /** In order of name. */
    static List<LaserTarget> all(Downloads downloads) {
        Map<String, List<NormalPoints.Pass>> passes = new TreeMap<>();
        Map<String, Set<Download>> files = new HashMap<>();
        for (Download file : downloads.holding(NormalPoints.class).files()) {
            for (NormalPoints.Pass pass : file.read(NormalPoints.class).passes()) {
                if (!pass.points().isEmpty()) {
                    passes.computeIfAbsent(pass.target(), name -> new ArrayList<>())
                            .add(pass);
                    files.computeIfAbsent(pass.target(), name -> new LinkedHashSet<>())
                            .add(file);
                }
            }
        }
        return passes.entrySet().stream()
                .map(own -> of(own.getValue(), new Downloads(List.copyOf(files.getOrDefault(own.getKey(), Set.of())))))
                .toList();
    }

    boolean isLow() {
        return height < LOW;
    }

    /** The one that the downloads know it as, whose orbit files it has. */
    Satellite satellite() {
        return files.where(file -> file.outline().satellites().size() == 1).satellites().stream()
                .findFirst()
                .orElse(Satellite.named(name));
    }

    private static LaserTarget of(List<NormalPoints.Pass> passes, Downloads files) {
        List<NormalPoints.Point> points =
                passes.stream().flatMap(pass -> pass.points().stream()).toList();
        double flight = points.stream()
                .mapToDouble(NormalPoints.Point::flight)
                .sorted()
                .skip(points.size() / BLUNDERS)
                .findFirst()
                .orElseThrow();
        return new LaserTarget(
                passes.get(0).target(),
                passes.get(0).ilrsId(),
                files,
                points.stream().map(NormalPoints.Point::epoch).sorted().toList(),
                flight * Constants.SPEED_OF_LIGHT / 2);
    }
}

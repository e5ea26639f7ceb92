package cma.estimation.recipe;

import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.recipe.Satellite;
import cma.api.recipe.Selection;
import java.util.List;

/** Chooses accelerations, attitude and thruster firings. */
final class Accelerometers {
    private final Downloads downloads;
    private final List<Satellite> satellites;
    private final JobDraft job;

    Accelerometers(Downloads downloads, List<Satellite> satellites, JobDraft job) {
        this.downloads = downloads.during(job.span());
        this.satellites = satellites;
        this.job = job;
    }

    /** Whether each satellite has accelerations and attitude for about half of the time of its positions, or more. */
    boolean areUsable() {
        return lacking(Products.ACCELEROMETER).isEmpty()
                && lacking(Products.ATTITUDE).isEmpty();
    }

    void write(Processing processing) {
        if (!areUsable()) {
            explainLack();
            return;
        }
        for (Satellite satellite : satellites) {
            JobTable table = job.table("forces", "accelerometer-" + satellite.table())
                    .set("type", "accelerometer")
                    .set("satellite", satellite.name())
                    .set("files", select(Products.ACCELEROMETER, satellite))
                    .set("attitude", select(Products.ATTITUDE, satellite));
            if (!lacking(Products.THRUSTERS).contains(satellite)) {
                table.set("thrusters", select(Products.THRUSTERS, satellite));
            } else {
                table.missing("thrusters", Products.of(Products.THRUSTERS, lacking(Products.THRUSTERS)));
            }
            processing.accelerometer(table);
        }
    }

    private void explainLack() {
        List<Product> instruments = List.of(Products.ACCELEROMETER, Products.ATTITUDE, Products.THRUSTERS);
        for (Product product : instruments) {
            job.passOver(downloads.holding(product.content()), "needs accelerations and attitude of each satellite");
        }
        // Positions alone, as of Swarm, come with no accelerometer to ask for.
        boolean expected = satellites.size() == 2
                || instruments.stream()
                        .anyMatch(
                                product -> !downloads.holding(product.content()).isEmpty());
        for (Product product : List.of(Products.ACCELEROMETER, Products.ATTITUDE)) {
            if (expected && !lacking(product).isEmpty()) {
                job.missing(Products.of(product, lacking(product)));
            }
        }
    }

    private List<Satellite> lacking(Product product) {
        return satellites.stream()
                .filter(satellite -> seconds(product, satellite) < 0.45 * seconds(Products.POSITIONS, satellite))
                .toList();
    }

    private double seconds(Product product, Satellite satellite) {
        return files(product, satellite).stretches().secondsIn(job.span());
    }

    private Selection select(Product product, Satellite satellite) {
        return Selection.best(files(product, satellite), job.span());
    }

    private Downloads files(Product product, Satellite satellite) {
        return downloads.holding(product.content()).of(satellite);
    }
}

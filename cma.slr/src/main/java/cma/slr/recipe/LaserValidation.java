package cma.slr.recipe;

import cma.api.laser.NormalPoints;
import cma.api.orbit.Orbit;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.recipe.Recipe;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The laser residuals of an orbit as it is. */
@Component
@ServiceName("laser-validation")
@Help("Checks an orbit against laser ranges, and fits nothing")
public final class LaserValidation implements Recipe {

    @Override
    public List<Product> products() {
        return List.of(LaserProducts.POINTS, LaserProducts.STATIONS, LaserProducts.ORBIT);
    }

    @Override
    public void write(Downloads downloads, JobDraft job) {
        Downloads orbits = downloads.holding(Orbit.class);
        List<LaserTarget> all = LaserTarget.all(downloads);
        Downloads covered = new Downloads(all.stream()
                .flatMap(target -> target
                        .files()
                        .where(file -> file.outline()
                                .span()
                                .filter(span -> orbits.of(target.satellite())
                                                .stretches()
                                                .secondsIn(span)
                                        > 0)
                                .isPresent())
                        .files()
                        .stream())
                .distinct()
                .toList());
        job.passOver(downloads.holding(NormalPoints.class), "there is no orbit of that satellite and time");
        List<LaserTarget> targets = covered.isEmpty()
                ? all
                : LaserTarget.all(covered).stream()
                        .filter(target -> !orbits.of(target.satellite()).isEmpty())
                        .toList();
        LaserTables tables = new LaserTables(downloads, job);
        tables.span(targets);
        job.background(0, Set.of("earth-rotation", "planetary-ephemeris")::contains);
        for (LaserTarget target : targets) {
            tables.ranges(target).set("control", true);
            JobTable orbit = job.table("observations", target.satellite().table() + "-orbit")
                    .set("type", "positions")
                    .set("satellite", target.satellite().name());
            if (covered.isEmpty()) {
                orbit.missing("files", LaserProducts.ORBIT);
            } else {
                orbit.set("files", tables.orbits(target));
            }
            orbit.set("sigma", "1 cm", "has no effect here");
        }
        job.table("orbits")
                .comment("The orbit is taken as it is, and no bias is estimated.")
                .set("strategy", "given-orbit")
                .set("limit", 0.2, "in m; larger residuals count as outliers");
        job.table("output").set("name", "laser-validation_" + job.span().start().date());
    }
}

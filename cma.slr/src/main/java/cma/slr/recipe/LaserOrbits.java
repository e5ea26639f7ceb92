package cma.slr.recipe;

import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.Product;
import cma.api.recipe.Recipe;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Weekly orbits from laser ranges alone. */
@Component
@ServiceName("laser-orbits")
@Help("Weekly orbits from laser ranges, with a bias for each station")
public final class LaserOrbits implements Recipe {

    @Override
    public List<Product> products() {
        return List.of(LaserProducts.POINTS, LaserProducts.STATIONS, LaserProducts.FIELD, LaserProducts.TIDES);
    }

    @Override
    public void write(Downloads downloads, JobDraft job) {
        new LaserDynamics(downloads, job, LaserTarget.all(downloads), false).write();
        job.table("output").set("name", "laser-orbits_" + job.span().start().date());
    }
}

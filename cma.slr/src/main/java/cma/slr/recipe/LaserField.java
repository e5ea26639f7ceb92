package cma.slr.recipe;

import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.recipe.Recipe;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The lowest degrees of the field from laser ranges. */
@Component
@ServiceName("laser-field")
@Help("The Earth's flattening and the lowest degrees of its field, from the laser ranges of all satellites")
public final class LaserField implements Recipe {

    /** Each orbit plane gives about one sum of the even zonal terms. So many low ones part degree 4 from degree 2. */
    private static final int LOW_SATELLITES = 3;

    /** In days: more than the weeks that touch one month. */
    private static final int LONGEST_FIELD = 45;

    @Override
    public List<Product> products() {
        return List.of(LaserProducts.POINTS, LaserProducts.STATIONS);
    }

    @Override
    public void write(Downloads downloads, JobDraft job) {
        List<LaserTarget> targets = LaserTarget.all(downloads);
        new LaserDynamics(downloads, job, targets, true).write();
        boolean many = targets.stream().filter(LaserTarget::isLow).count() >= LOW_SATELLITES;
        JobTable estimate = job.table("estimate")
                .because(
                        many
                                ? "Several low satellites part the degrees up to 4."
                                : "These satellites determine degree 2. Degrees 3 and 4 take " + LOW_SATELLITES
                                        + " low ones.")
                .set("degree", many ? 4 : 2)
                .set("iterations", 3, "outliers show only once the field is near");
        if (job.span().duration() > LONGEST_FIELD * Epoch.DAY) {
            estimate.because("Each four weeks get a field.").set("interval", "28 days");
        }
        job.table("output").set("name", "laser-field_" + job.span().start().date());
    }
}

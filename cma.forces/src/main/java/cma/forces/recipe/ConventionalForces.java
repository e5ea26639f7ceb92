package cma.forces.recipe;

import cma.api.recipe.BackgroundModel;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The forces that need no files of their own. */
@Component
@ServiceName("conventional-forces")
@Help("For recipes: third bodies, solid tides, the pole tide and relativity, by the IERS Conventions")
public final class ConventionalForces implements BackgroundModel {

    @Override
    public void write(Downloads downloads, JobDraft job, int degree) {
        job.table("forces", "third-bodies")
                .comment("These four forces need no files of their own.")
                .set("bodies", List.of("sun", "moon", "venus", "jupiter"));
        job.table("forces", "solid-tides");
        job.table("forces", "pole-tide");
        job.table("forces", "relativity");
    }
}

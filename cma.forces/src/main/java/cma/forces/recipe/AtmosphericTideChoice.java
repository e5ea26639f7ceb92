package cma.forces.recipe;

import cma.api.gravity.TideModel;
import cma.api.recipe.BackgroundModel;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Chooses the atmospheric tides. */
@Component
@ServiceName("atmospheric-tide-model")
@Help("For recipes: the atmospheric tides, unless the release of AOD1B holds them")
public final class AtmosphericTideChoice implements BackgroundModel {
    private static final Product ATMOSPHERIC_TIDES = new Product(
            "atmospheric-tides",
            "Atmospheric tides",
            TideModel.class,
            false,
            "Without them the waves S1 and S2 alias into the low degrees, with periods of 322 and 161 days for GRACE.",
            "the files AOD1B_ATM_* from GFZ's ISDC, one for each wave");

    @Override
    public void write(Downloads downloads, JobDraft job, int degree) {
        List<TideSet> models = TideSet.all(TideModel.Kind.ATMOSPHERE, downloads, job);
        String release = DealiasingChoice.release(downloads, job.span());
        if (release.matches("0[0-5]")) {
            models.forEach(model -> job.passOver(model.files(), "this release of AOD1B holds the tides"));
            return;
        }
        JobTable table = job.table("forces", "atmospheric-tides");
        // Release 06 was made by taking just these waves out.
        Optional<TideSet> matching = models.stream()
                .filter(model -> release.equals("06")
                        && model.files().first().fact("model").equals("AOD1B"))
                .findFirst();
        matching.or(() -> models.stream().max(TideSet.MERIT))
                .ifPresentOrElse(
                        model -> model.write(
                                table,
                                degree,
                                models,
                                matching.isPresent()
                                        ? "these are the waves that AOD1B lacks"
                                        : "it is the fuller model",
                                job),
                        () -> table.missing("files", ATMOSPHERIC_TIDES).commentOut());
    }
}

package cma.forces.recipe;

import cma.api.gravity.TideModel;
import cma.api.recipe.BackgroundModel;
import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Chooses the ocean tide model. */
@Component
@ServiceName("ocean-tide-model")
@Help("For recipes: the ocean tide model with the most waves, mended, and with its minor waves")
public final class OceanTideChoice implements BackgroundModel {
    private static final Product OCEAN_TIDES = new Product(
            "ocean-tides",
            "Ocean tides",
            TideModel.class,
            false,
            "Without them the largest changes of mass alias into stripes that hide a month's signal.",
            "FES2014b or a later model from TU Graz, or fes2004_Cnm-Snm.dat from the IERS Conventions Centre");

    @Override
    public void write(Downloads downloads, JobDraft job, int degree) {
        JobTable table = job.table("forces", "ocean-tides");
        List<TideSet> models = TideSet.all(TideModel.Kind.OCEAN, downloads, job);
        job.passOver(
                TideSet.ofKind(TideModel.Kind.OCEAN_RESPONSE, downloads),
                "a model that was fitted to altimetry holds the ocean's response already");
        Optional<TideSet> best = models.stream().max(TideSet.MERIT);
        if (best.isEmpty()) {
            table.missing("file", OCEAN_TIDES).commentOut();
            return;
        }
        TideSet model = best.get();
        model.write(
                table,
                degree,
                models,
                model.matrices() ? "it brings its own minor waves" : "it has no fewer waves",
                job);
        if (!model.matrices()) {
            table.set("admittance", true, "adds the minor waves");
        }
        Download first = model.files().first();
        if (first.outline().facts().get("faults") instanceof List<?> faults) {
            table.set("mend", true);
            faults.forEach(fault -> table.because(model.name() + " is mended: " + fault + "."));
        }
    }
}

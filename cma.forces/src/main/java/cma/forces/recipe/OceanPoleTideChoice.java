package cma.forces.recipe;

import cma.api.gravity.LoadLoveNumbers;
import cma.api.gravity.PoleTideModel;
import cma.api.recipe.BackgroundModel;
import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import java.util.Comparator;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Chooses the files of the ocean pole tide. Its main term needs none. */
@Component
@ServiceName("ocean-pole-tide-model")
@Help("For recipes: Desai's ocean pole tide as far as the load Love numbers go, or else its main term")
public final class OceanPoleTideChoice implements BackgroundModel {
    private static final Product MODEL = new Product(
            "ocean-pole-tide",
            "Ocean pole tide model",
            PoleTideModel.class,
            false,
            "Without it only C21 and S21 follow the pole, and the rest of the effect stays in the low degrees.",
            "desaiscopolecoef.txt from the IERS Conventions Centre");
    private static final Product LOVE_NUMBERS = new Product(
            "love-numbers",
            "Load Love numbers",
            LoadLoveNumbers.class,
            false,
            "Without them the ocean pole tide ends at degree 6.",
            "a list of k' by degree, such as loadLoveNumbers_Gegout97.txt of GROOPS, from TU Graz");

    /** The force has the numbers of the IERS Conventions up to this degree. */
    private static final int BUILT_IN_DEGREE = 6;

    @Override
    public void write(Downloads downloads, JobDraft job, int degree) {
        JobTable table = job.table("forces", "ocean-pole-tide");
        Optional<Download> model = highest(downloads.holding(PoleTideModel.class), job);
        if (model.isEmpty()) {
            table.missing("file", MODEL);
            return;
        }
        table.set("file", model.get());
        int wanted = TideSet.degree(degree(model.get()), degree);
        Optional<Download> love =
                highest(downloads.holding(LoadLoveNumbers.class), job).filter(file -> degree(file) > BUILT_IN_DEGREE);
        if (love.isPresent()) {
            table.set("love-numbers", love.get());
        } else if (wanted > BUILT_IN_DEGREE) {
            table.missing("love-numbers", LOVE_NUMBERS);
        }
        table.set(
                "degree", Math.min(wanted, love.map(OceanPoleTideChoice::degree).orElse(BUILT_IN_DEGREE)));
    }

    private static Optional<Download> highest(Downloads files, JobDraft job) {
        job.passOver(files, "another goes to a degree as high");
        return files.files().stream().max(Comparator.comparingInt(OceanPoleTideChoice::degree));
    }

    private static int degree(Download file) {
        return Integer.parseInt(file.fact("degree"));
    }
}

package cma.forces.recipe;

import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.recipe.BackgroundModel;
import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.osgi.service.component.annotations.Component;

/** Chooses the a priori field: the one whose errors a low satellite would feel least. */
@Component
@ServiceName("a-priori-field")
@Help("For recipes: the gravity field with the smallest errors at a satellite's height, omitted degrees included")
public final class AprioriFieldChoice implements BackgroundModel {
    private static final String PUBLISHER = "a static model such as GOCO06s or ITSG-Grace2018s from ICGEM at GFZ";
    private static final Product FIELD = new Product(
            "field", "A priori gravity field", GravityModel.class, true, "The orbits start from it.", PUBLISHER);
    private static final Product RECENT_FIELD = new Product(
            "recent-field",
            "An a priori field from the time of GRACE",
            GravityModel.class,
            false,
            "The errors of this one above the estimated degree leak into the result, and can exceed all signal.",
            PUBLISHER);

    /** The Earth's radius over that of an orbit 450 km high. */
    private static final double DAMPING = 0.934;

    /** Lower degrees change with time, and even a day's data estimate them. */
    private static final int LOWEST = 11;

    /** For a model that states no sigmas: between those from before GRACE and those of today. */
    private static final double UNSTATED_SIGMA = 2e-11;

    /** Models from before GRACE have several times this error. */
    private static final double POOR = 1e-10;

    @Override
    public void write(Downloads downloads, JobDraft job, int degree) {
        JobTable table = job.table("forces", "gravity-field")
                .comment("The a priori field. Above the estimated degree it stays as it is.");
        Span span = job.span();
        Map<Download, Double> errors = new LinkedHashMap<>();
        for (Download file : downloads.holding(GravityModel.class).files()) {
            GravityModel model = file.read(GravityModel.class);
            Span valid = model.validity().orElse(span);
            if (valid.start().isAfter(span.start()) || valid.end().isBefore(span.end())) {
                job.passOver(file, "covers only " + valid);
                continue;
            }
            GravityField field = model.at(span.middle());
            if (!field.scale().isEarth()) {
                job.passOver(file, "no field of the Earth");
            } else if (field.degree() < 2
                    || field.isChange()
                    || field.unfitForOrbits().isPresent()) {
                job.passOver(file, "no whole field");
            } else {
                errors.put(file, error(field, degree) + errorOfVariations(model, span.middle(), degree));
                job.passOver(file, "a better field is taken");
            }
        }
        Optional<Map.Entry<Download, Double>> best = errors.entrySet().stream().min(Map.Entry.comparingByValue());
        if (best.isEmpty()) {
            table.missing("file", FIELD);
            return;
        }
        Download file = best.get().getKey();
        GravityField field = file.read(GravityModel.class).constant();
        table.set("file", file).set("degree", Math.min(degree, field.degree()));
        if (errors.size() > 1) {
            table.because(file.path().getFileName() + " is the a priori field: of the " + errors.size()
                    + " here, its sigmas and its degree promise the smallest error.");
        }
        if (field.tideSystem() == TideSystem.UNKNOWN) {
            table.suggest("tide-system", "zero-tide", "the file states none; a wrong one puts 4e-9 into C20");
        }
        if (best.get().getValue() > POOR) {
            job.missing(RECENT_FIELD);
        }
    }

    /** That of a typical coefficient. An omitted one has the size of Kaula's rule. */
    private static double error(GravityField field, int degree) {
        return rms(degree, (n, m) -> {
            if (n > field.degree() || field.absent().contains(n, m)) {
                return 1e-5 / (n * n);
            }
            return field.sigmas()
                    .map(sigmas -> sigmas.c(n, m))
                    .filter(sigma -> sigma > 0)
                    .orElse(UNSTATED_SIGMA);
        });
    }

    /** That of trends and waves, which grows as a trend is carried away from its epoch. */
    private static double errorOfVariations(GravityModel model, Epoch epoch, int degree) {
        double sum = 0;
        for (GravityModel.Term term : model.terms()) {
            double factor = term.variation().at(epoch);
            if (factor != 0
                    && term.variation().shape() != GravityModel.Shape.OFFSET
                    && term.sigmas().isPresent()) {
                Stokes sigmas = term.sigmas().get();
                sum += Math.pow(factor * rms(degree, (n, m) -> n > sigmas.degree() ? 0 : sigmas.c(n, m)), 2);
            }
        }
        return Math.sqrt(sum);
    }

    /** Over degrees and orders, weighted as at a satellite's height. */
    private static double rms(int degree, ToDoubleBiFunction<Integer, Integer> sigma) {
        double sum = 0;
        double weights = 0;
        for (int n = LOWEST; n <= Math.max(degree, LOWEST); n++) {
            double weight = Math.pow(DAMPING, 2 * n);
            for (int m = 0; m <= n; m++) {
                sum += weight * Math.pow(sigma.applyAsDouble(n, m), 2);
                weights += weight;
            }
        }
        return Math.sqrt(sum / weights);
    }
}

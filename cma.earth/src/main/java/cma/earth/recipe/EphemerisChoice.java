package cma.earth.recipe;

import cma.api.earth.Ephemeris;
import cma.api.recipe.BackgroundModel;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.time.Span;
import org.osgi.service.component.annotations.Component;

/** Chooses the ephemeris. */
@Component
@ServiceName("planetary-ephemeris")
@Help("For recipes: an ephemeris of Sun, Moon and planets that covers the span")
public final class EphemerisChoice implements BackgroundModel {
    private static final Product EPHEMERIS = new Product(
            "ephemeris",
            "Ephemeris of Sun, Moon and planets",
            Ephemeris.class,
            true,
            "It gives their pull and the tides of the solid Earth.",
            "DE440 (de440s.bsp) from JPL's NAIF");

    @Override
    public void write(Downloads downloads, JobDraft job, int degree) {
        JobTable table = job.table("earth");
        Downloads all = downloads.holding(Ephemeris.class);
        Downloads covering = all.where(file -> {
            Span own = file.read(Ephemeris.class).span();
            boolean covers = !own.start().isAfter(job.span().start())
                    && !own.end().isBefore(job.span().end());
            job.passOver(file, covers ? "another is taken" : "covers only " + own);
            return covers;
        });
        if (covering.isEmpty()) {
            table.missing("ephemeris", EPHEMERIS);
        } else {
            table.set("ephemeris", covering.first());
        }
    }
}

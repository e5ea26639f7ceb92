package cma.forces.recipe;

import cma.api.gravity.Dealiasing;
import cma.api.recipe.BackgroundModel;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.recipe.Selection;
import cma.api.recipe.Stretches;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.time.Span;
import java.time.LocalDate;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Chooses the files of AOD1B. Its releases have means of their own, and so are never mixed. */
@Component
@ServiceName("de-aliasing")
@Help("For recipes: AOD1B in one release, with missing days bridged")
public final class DealiasingChoice implements BackgroundModel {
    private static final Product AOD1B = new Product(
            "dealiasing",
            "Atmosphere and ocean de-aliasing",
            Dealiasing.class,
            false,
            "Without it the weather's changes of mass alias into stripes, and their mean stays in the field.",
            "AOD1B for each day and the day after the last from GFZ's ISDC or NASA's PO.DAAC");

    @Override
    public void write(Downloads downloads, JobDraft job, int degree) {
        JobTable table = job.table("forces", "aod1b").comment("The fast changes of atmosphere and ocean.");
        Selection selection = select(downloads, job.span());
        if (!suffices(selection, downloads, job.span())) {
            job.passOver(selection.files(), "it covers too little of the span");
            table.missing("files", AOD1B).commentOut();
            return;
        }
        table.set("files", selection)
                .set(
                        "degree",
                        TideSet.degree(TideSet.leastDegree(selection.files().files()), degree))
                .set("gaps", "bridge", "a missing day is predicted from those around it");
        Stretches covered = selection.files().stretches();
        List<LocalDate> lacking = covered.lackingDays(reach(job.span()));
        if (!lacking.isEmpty()) {
            job.missing(new Product(
                    "dealiasing-days",
                    "AOD1B of " + Stretches.text(lacking),
                    Dealiasing.class,
                    false,
                    "It is bridged from the days around, so the weather of that time aliases into the field.",
                    AOD1B.publisher()));
        }
    }

    /** The one that the job gets; empty if it gets none. */
    static String release(Downloads downloads, Span span) {
        Selection selection = select(downloads, span);
        return suffices(selection, downloads, span)
                ? selection.files().first().outline().release()
                : "";
    }

    private static Selection select(Downloads downloads, Span span) {
        Downloads all = downloads.holding(Dealiasing.class);
        Selection within = Selection.unmixed(all, span);
        if (within.files().isEmpty()) {
            return within;
        }
        String release = within.files().first().outline().title();
        Selection whole =
                Selection.unmixed(all.where(file -> file.outline().title().equals(release)), reach(span));
        return new Selection(whole.files(), within.reasons(), within.passedOver());
    }

    /** The last hours are interpolated towards the first epoch of the next day. */
    private static Span reach(Span span) {
        return new Span(span.start(), span.end().plus(3 * 3600));
    }

    /** For half of the time that has measurements, as a span of several months may have empty ones. */
    private static boolean suffices(Selection selection, Downloads downloads, Span span) {
        double measured = downloads
                .where(file -> !file.outline().satellites().isEmpty())
                .stretches()
                .secondsIn(span);
        return selection.files().stretches().secondsIn(span) >= (measured > 0 ? measured : span.duration()) / 2;
    }
}

package cma.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.recipe.BackgroundModel;
import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.Product;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a {@link BackgroundModel} must do. */
public abstract class BackgroundModelContract extends ServiceContract<BackgroundModel, NoOptions> {

    /** The files that the model takes, for {@link #span()}; none if it needs none. {@link Download#holding} makes one. */
    protected abstract Downloads downloads();

    protected Span span() {
        Epoch start = Epoch.of(LocalDate.of(2014, 1, 15));
        return new Span(start, start.plus(Epoch.DAY));
    }

    @Override
    protected NoOptions options() {
        return new NoOptions();
    }

    /** What the model adds for some files, to a job that has use for degree 150. */
    protected JobDraft job(Downloads downloads) {
        JobDraft job = new JobDraft(downloads, Map.of());
        job.span(span());
        service().write(downloads, job, 150);
        return job;
    }

    @Test
    public void addsATableOfTheEarthOrOfAForce() {
        Downloads downloads = downloads();
        JobDraft job = job(downloads);
        assertThat(job.span()).isEqualTo(span());
        assertThat(job.missing()).as("needed, but missing").noneMatch(Product::needed);
        assertThat(job.tables())
                .anyMatch(table -> table.isActive()
                        && List.of("earth", "forces").contains(table.name().get(0)));
        assertThat(job.tables()).allMatch(table -> downloads.files().containsAll(table.files()));
    }

    @Test
    public void namesWhatIsMissingWithItsEffect() {
        List<Product> missing = job(Downloads.NONE).missing();
        assertThat(missing.isEmpty())
                .as("nothing is missing in an empty folder")
                .isEqualTo(downloads().isEmpty());
        assertThat(missing).allSatisfy(product -> assertThat(product.effect()).endsWith("."));
    }
}

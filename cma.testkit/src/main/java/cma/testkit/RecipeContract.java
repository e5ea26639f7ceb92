package cma.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.recipe.Recipe;
import cma.api.service.NoOptions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a {@link Recipe} must do. It is tested without background models. */
public abstract class RecipeContract extends ServiceContract<Recipe, NoOptions> {

    /** Files with each product that the recipe needs. {@link Download#holding} makes one. */
    protected abstract Downloads downloads();

    @Override
    protected NoOptions options() {
        return new NoOptions();
    }

    /** What the recipe writes for some files. */
    protected JobDraft job(Downloads downloads) {
        return job(service(), downloads);
    }

    private static JobDraft job(Recipe recipe, Downloads downloads) {
        JobDraft job = new JobDraft(downloads, Map.of());
        recipe.write(downloads, job);
        return job;
    }

    @Test
    public void saysWhereToGetEachProductAndWhatItsLackCosts() {
        List<Product> products = service().products();
        assertThat(products).isNotEmpty().extracting(Product::key).doesNotHaveDuplicates();
        assertThat(products.get(0).needed()).as("the first product is needed").isTrue();
        assertThat(products).allSatisfy(product -> {
            assertThat(product.effect()).as("the effect of %s", product.key()).endsWith(".");
            assertThat(product.publisher())
                    .as("the publisher of %s", product.key())
                    .isNotBlank();
        });
    }

    @Test
    public void writesASpanAndObservationsFromItsFiles() {
        Downloads downloads = downloads();
        JobDraft job = job(downloads);
        assertThat(job.span().duration()).isPositive();
        assertThat(job.missing()).as("needed, but missing").noneMatch(Product::needed);
        assertThat(job.tables())
                .as("a table [observations.NAME]")
                .anyMatch(table -> table.isActive() && table.name().get(0).equals("observations"));
        assertThat(job.tables().stream().flatMap(table -> table.files().stream()))
                .as("the files that the job names")
                .containsAnyElementsOf(first(downloads).files())
                .isSubsetOf(downloads.files());
    }

    @Test
    public void namesWhatIsMissingInsteadOfFailing() {
        List<Product> products = service().products();
        assertThat(job(first(downloads())).missing())
                .extracting(Product::key)
                .containsAll(products.stream()
                        .filter(product -> product.needed()
                                && !product.content().equals(products.get(0).content()))
                        .map(Product::key)
                        .toList());
    }

    @Test
    public void keepsNoState() {
        Downloads downloads = downloads();
        Recipe recipe = service();
        List<List<JobTable.Entry>> before = entries(job(recipe, downloads));
        job(recipe, first(downloads));
        assertThat(entries(job(recipe, downloads))).isEqualTo(before);
    }

    private Downloads first(Downloads downloads) {
        return downloads.holding(service().products().get(0).content());
    }

    private static List<List<JobTable.Entry>> entries(JobDraft job) {
        return job.tables().stream().map(JobTable::entries).toList();
    }
}

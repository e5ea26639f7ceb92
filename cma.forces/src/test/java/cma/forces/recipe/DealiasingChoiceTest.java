package cma.forces.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.gravity.Dealiasing;
import cma.api.recipe.BackgroundModel;
import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.Outline;
import cma.api.recipe.Product;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.testkit.BackgroundModelContract;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DealiasingChoiceTest extends BackgroundModelContract {
    private static final List<String> TABLE = List.of("forces", "aod1b");

    @Override
    protected BackgroundModel service() {
        return new DealiasingChoice();
    }

    @Override
    protected Span span() {
        return new Span(day(1), day(11));
    }

    @Override
    protected Downloads downloads() {
        return release("06", 11);
    }

    private static Epoch day(int number) {
        return Epoch.of(LocalDate.of(2014, 1, number));
    }

    private static Downloads release(String release, int lastDay) {
        return new Downloads(IntStream.rangeClosed(1, lastDay)
                .mapToObj(number -> new Download(
                        Path.of("AOD1B_" + number + "_" + release),
                        new Outline(
                                "AOD1B",
                                release,
                                Dealiasing.class,
                                List.of(),
                                Optional.of(new Span(day(number), day(number + 1))),
                                Outline.Preference.NONE,
                                Map.of("degree", 180)),
                        () -> new Dealiasing(180, List.of())))
                .toList());
    }

    @Test
    void theNewestReleaseIsTakenAndItsMissingDaysAreNamed() {
        Downloads newer = release("07", 9);

        JobDraft job = job(downloads().and(newer));

        assertThat(job.value(TABLE, "files")).contains(newer);
        assertThat(job.missing()).extracting(Product::title).containsExactly("AOD1B of 2014-01-10..2014-01-11");
    }

    @Test
    void aFewDaysOfANewerReleaseAreNotMixedIn() {
        Downloads older = downloads();

        JobDraft job = job(older.and(release("07", 3)));

        assertThat(job.value(TABLE, "files")).contains(older);
        assertThat(job.choices()).singleElement().asString().contains("must not be mixed");
    }

    @Test
    void atmosphericTidesAreNotAskedForBesideRelease05() {
        for (String release : List.of("05", "06")) {
            JobDraft job = job(release(release, 11));
            new AtmosphericTideChoice().write(release(release, 11), job, 150);
            assertThat(job.missing()).hasSize(release.equals("05") ? 0 : 1);
        }
    }
}

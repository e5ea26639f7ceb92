package cma.estimation.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.data.Accelerometry;
import cma.api.data.Attitude;
import cma.api.data.Dataset;
import cma.api.data.Firings;
import cma.api.data.Ranging;
import cma.api.orbit.Orbit;
import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.Outline;
import cma.api.recipe.Product;
import cma.api.recipe.Recipe;
import cma.api.recipe.Satellite;
import cma.api.recipe.Stretches;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.testkit.RecipeContract;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The choices of the recipe, on files that are only outlines. */
class MonthlyFieldTest extends RecipeContract {
    private static final Satellite C = new Satellite("GRACE-C", "GRACE-FO", Map.of());
    private static final Satellite D = new Satellite("GRACE-D", "GRACE-FO", Map.of());
    private static final String JULY = "2019-07-01..2019-07-31";

    @Override
    protected Recipe service() {
        return new MonthlyField();
    }

    @Override
    protected Downloads downloads() {
        return pair(JULY).and(instruments(C)).and(instruments(D));
    }

    /** A file for each day of runs such as {@code 2019-07-01..2019-07-04,2019-07-06}. */
    private static Downloads files(
            String product, String release, int rank, Class<? extends Dataset> content, String days, Satellite... of) {
        return new Downloads(Stream.of(days.split(",", -1))
                .flatMap(run -> LocalDate.parse(run.substring(0, 10))
                        .datesUntil(LocalDate.parse(run.substring(run.length() - 10))
                                .plusDays(1)))
                .map(day -> new Download(
                        Path.of(product + "_" + day + "_" + of[0].name() + "_" + release),
                        new Outline(
                                product,
                                release,
                                content,
                                List.of(of),
                                Optional.of(new Span(Epoch.of(day), Epoch.of(day.plusDays(1)))),
                                new Outline.Preference(rank, "it is better"),
                                Map.of(
                                        "content",
                                        product,
                                        "kind",
                                        product.equals("KIN") ? "kinematic" : "reduced-dynamic")),
                        () -> {
                            throw new AssertionError("A recipe must not parse " + product);
                        }))
                .toList());
    }

    private static Downloads positions(String days, Satellite satellite) {
        return files("KIN", "", 0, Orbit.class, days, satellite);
    }

    private static Downloads kBand(String release, String days) {
        return files("KBR1B", release, 1, Ranging.class, days, C, D);
    }

    private static Downloads pair(String days) {
        return positions(days, C).and(positions(days, D)).and(kBand("04", days));
    }

    private static Downloads instruments(Satellite satellite) {
        return files("ACT1B", "04", 1, Accelerometry.class, "2019-07-02..2019-07-30", satellite)
                .and(files("SCA1B", "04", 0, Attitude.class, JULY, satellite))
                .and(files("THR1B", "04", 0, Firings.class, JULY, satellite));
    }

    private static Object value(JobDraft job, String table, String key) {
        return job.value(List.of(table.split("\\.", -1)), key).orElse("none");
    }

    private static List<String> titles(JobDraft job, String table, String key) {
        return ((Downloads) value(job, table, key))
                .files().stream().map(file -> file.outline().title()).toList();
    }

    private static String days(JobDraft job) {
        return Stretches.text(job.span().days());
    }

    @Test
    void theSpanIsTheMonthDespiteMarginsAndMissingDays() {
        JobDraft job = job(positions("2019-06-30..2019-07-09,2019-07-15..2019-08-01", C)
                .and(positions("2019-07-03..2019-07-31", D))
                .and(kBand("04", "2019-07-02..2019-07-28")));

        assertThat(days(job)).isEqualTo(JULY);
        assertThat(value(job, "output", "name")).isEqualTo("GRACE-FO_2019-07");
        assertThat(value(job, "estimate", "degree")).isEqualTo(60);
        assertThat(value(job, "estimate", "interval")).isEqualTo("none");
        assertThat(days(job(positions("2019-07-02..2019-07-30", C)))).isEqualTo(JULY);
    }

    @Test
    void severalMonthsGetAFieldEach() {
        JobDraft job = job(pair("2019-06-30..2019-09-01"));

        assertThat(days(job)).isEqualTo("2019-07-01..2019-08-31");
        assertThat(value(job, "estimate", "interval")).isEqualTo("1 month");
        assertThat(value(job, "output", "name")).isEqualTo("GRACE-FO");
    }

    @Test
    void daysThatFillNoMonthGiveOneField() {
        JobDraft job = job(pair("2019-07-17..2019-08-14"));

        assertThat(days(job)).isEqualTo("2019-07-17..2019-08-14");
        assertThat(value(job, "estimate", "interval")).isEqualTo("none");
        assertThat(value(job(pair("2019-07-17")), "output", "name")).isEqualTo("GRACE-FO_2019-07-17");
    }

    @Test
    void anOlderReleaseOnlyFillsDaysAndThatIsSaid() {
        Downloads older = pair(JULY);

        JobDraft whole = job(older.and(kBand("05", JULY)));
        JobDraft mixed = job(older.and(kBand("05", "2019-07-01..2019-07-29")));

        assertThat(titles(whole, "observations.kbr", "files")).hasSize(31).containsOnly("KBR1B release 05");
        assertThat(whole.choices()).noneMatch(choice -> choice.contains("mixed"));
        assertThat(titles(mixed, "observations.kbr", "files")).hasSize(31);
        assertThat(mixed.choices()).anyMatch(choice -> choice.matches("Releases are mixed.*2019-07-30..2019-07-31.*"));
    }

    @Test
    void theLaserOnlyStandsInForTheKBandAndInATableOfItsOwn() {
        JobDraft job = job(positions(JULY, C)
                .and(positions(JULY, D))
                .and(kBand("04", "2019-07-02..2019-07-31"))
                .and(files("LRI1B", "04", 0, Ranging.class, JULY, C, D)));

        assertThat(titles(job, "observations.kbr", "files")).hasSize(30);
        assertThat(titles(job, "observations.lri", "files")).hasSize(1);
    }

    @Test
    void accelerometersAreUsedOnlyIfBothSatellitesHaveThem() {
        JobDraft both = job(downloads().and(files("ACH1B", "04", 2, Accelerometry.class, JULY, D)));
        JobDraft one = job(pair(JULY).and(instruments(C)));

        assertThat(titles(both, "forces.accelerometer-grace-c", "files")).containsOnly("ACT1B release 04");
        assertThat(titles(both, "forces.accelerometer-grace-d", "files")).containsOnly("ACH1B release 04");
        assertThat(value(both, "forces.accelerometer-grace-d", "gaps")).isEqualTo("bridge");
        assertThat(value(both, "forces.accelerometer-grace-d", "spikes")).isEqualTo("remove");
        assertThat(both.missing()).isEmpty();
        assertThat(value(one, "forces.accelerometer-grace-c", "files")).isEqualTo("none");
        assertThat(value(one, "parameters.accelerations", "spacing")).isEqualTo("3 min");
        assertThat(one.missing()).extracting(Product::title).contains("Accelerometer of GRACE-D");
    }

    @Test
    void kinematicPositionsComeFirstUnlessTheyAreFew() {
        JobDraft job = job(positions("2019-07-05..2019-07-31", C)
                .and(positions("2019-07-05", D))
                .and(files("GNV1B", "04", 1, Orbit.class, JULY, C))
                .and(files("GNV1B", "04", 1, Orbit.class, JULY, D)));

        assertThat(titles(job, "observations.grace-c", "files")).containsOnly("KIN");
        assertThat(titles(job, "observations.grace-c", "fallback")).containsOnly("GNV1B release 04");
        assertThat(titles(job, "observations.grace-d", "files")).containsOnly("GNV1B release 04");
        assertThat(job.missing())
                .extracting(Product::title)
                .contains("Kinematic positions of GRACE-D", "Ranging between two satellites");
    }

    @Test
    void rangingNeedsBothItsSatellitesAndNoOthers() {
        JobDraft half = job(positions(JULY, C).and(kBand("04", JULY)));
        JobDraft crowded = job(pair(JULY).and(positions(JULY, Satellite.named("Swarm-A"))));

        assertThat(value(half, "observations.kbr", "files")).isEqualTo("none");
        assertThat(half.missing()).extracting(Product::title).contains("Positions of GRACE-D");
        assertThat(value(crowded, "observations.kbr", "satellites")).isEqualTo(List.of("GRACE-C", "GRACE-D"));
        assertThat(value(crowded, "observations.swarm-a", "files")).isEqualTo("none");
    }
}

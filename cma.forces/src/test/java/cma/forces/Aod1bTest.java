package cma.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.api.data.FormatChoice;
import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.force.Force;
import cma.api.gravity.Dealiasing;
import cma.api.gravity.Stokes;
import cma.api.screening.Exclusion;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.forces.tides.Aod1b;
import cma.formats.tides.Aod1bFormat;
import cma.testkit.TestEarth;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gaps and means of AOD1B, on series with a closed form. Times are in days. */
class Aod1bTest {
    private static final Epoch START = Epoch.of(LocalDate.of(2019, 7, 1));

    private final Map<LocalDate, InputFile> files = new HashMap<>();
    private final List<LocalDate> asked = new ArrayList<>();

    private static Epoch at(double days) {
        return START.plus(days * Epoch.DAY);
    }

    private static Span span(double from, double to) {
        return new Span(at(from), at(to));
    }

    /** C00 and C30 follow the function, once in the atmosphere and three times in the sum. */
    private void write(DoubleUnaryOperator value, int... days) {
        for (int day : days) {
            List<Dealiasing.Snapshot> snapshots = new ArrayList<>();
            for (int k = 0; k < 8; k++) {
                double time = day + k / 8.0;
                Stokes stokes = new Stokes(4);
                stokes.set(0, 0, value.applyAsDouble(time), 0);
                stokes.set(3, 0, value.applyAsDouble(time), 0);
                snapshots.add(new Dealiasing.Snapshot(at(time), Dealiasing.Part.ATM, stokes));
                snapshots.add(new Dealiasing.Snapshot(at(time), Dealiasing.Part.GLO, stokes.scaled(n -> 3)));
            }
            files.put(at(day).date(), TestFile.holding("day " + day, new Dealiasing(4, snapshots)));
        }
    }

    private Force.Potential force(Aod1b.Gaps gaps) {
        InputFiles daily = new InputFiles() {
            @Override
            public List<InputFile> covering(Span span) {
                asked.addAll(span.days());
                return span.days().stream()
                        .flatMap(day -> Optional.ofNullable(files.get(day)).stream())
                        .toList();
            }

            @Override
            public InputFiles as(FormatChoice format) {
                return this;
            }

            @Override
            public String pattern() {
                return "{date}";
            }
        };
        return (Force.Potential) new Aod1b()
                .create(new Aod1b.Options(daily, Optional.of(3), Dealiasing.Part.ATM, gaps), new TestEarth());
    }

    private static double value(Force.Potential force, Span span, double days) {
        Stokes change = new Stokes(3);
        force.during(span).addTo(at(days), change);
        return change.c(3, 0);
    }

    private static Exclusion bridged(double from, double to) {
        return new Exclusion("AOD1B", span(from, to), Exclusion.Treatment.BRIDGED, "gap");
    }

    @Test
    void meansAreThoseOfTheLinesBetweenTheEpochsWithAllDegrees() {
        write(t -> 1 + t, 0, 1);
        Force.Potential force = force(Aod1b.Gaps.REFUSE);
        for (Span span : List.of(span(0, 1), span(0.1, 1.3), span(0.3, 0.31), span(0.3, 0.3), span(1, 1))) {
            Map<String, Stokes> means = force.means(span);
            double expected = 1 + span.middle().minus(START) / Epoch.DAY;
            assertThat(means).containsOnlyKeys("GAA", "GAC");
            assertThat(means.values()).allMatch(mean -> mean.degree() == 4);
            assertThat(means.values().stream().mapToDouble(mean -> mean.c(0, 0)).toArray())
                    .containsExactly(new double[] {expected, 3 * expected}, within(1e-12));
        }
    }

    @Test
    void aMissingDayIsBridgedByAlmostAStraightLine() {
        write(t -> 1 + t, 0, 2, 3);
        assertThatThrownBy(() -> force(Aod1b.Gaps.REFUSE).exclusions(span(1, 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("2019-07-02", "gaps = \"bridge\"");
        Force.Potential force = force(Aod1b.Gaps.BRIDGE);
        assertThat(force.exclusions(span(0, 1))).containsExactly(bridged(0.875, 1));
        assertThat(force.exclusions(span(1, 2))).containsExactly(bridged(1, 2));
        assertThat(force.exclusions(span(2, 3))).isEmpty();
        assertThat(value(force, span(0, 1), 0.8)).isCloseTo(1.8, within(1e-12));
        assertThat(value(force, span(1, 2), 1.4)).isCloseTo(2.4, within(0.02 * 2.4));
        assertThat(value(force, span(1.3, 1.45), 1.4)).isEqualTo(value(force, span(0, 3), 1.4));
        assertThat(force.means(span(1, 2)).get("GAA"))
                .satisfies(mean -> assertThat(mean.c(0, 0)).isCloseTo(2.5, within(0.02 * 2.5)));
    }

    @Test
    void beyondTheFilesItFadesToTheMeanAndThenIsRefused() {
        write(t -> 1, 0);
        Force.Potential force = force(Aod1b.Gaps.BRIDGE);
        assertThat(force.exclusions(span(-1, 1))).containsExactly(bridged(-1, 0), bridged(0.875, 1));
        assertThat(value(force, span(3, 4), 3.875)).isCloseTo(Math.exp(-1), within(1e-12));
        assertThat(value(force, span(-3, -2), -3)).isCloseTo(Math.exp(-1), within(1e-12));
        assertThatThrownBy(() -> force.during(span(20, 21))).hasMessageContaining("none within 15 days");
    }

    @Test
    void aDamagedFileIsAGapWithAWarning(@TempDir Path folder) throws IOException {
        write(t -> 1, 0, 2);
        TestFile cut = TestFile.of(Files.writeString(folder.resolve("cut"), "MAXIMUM DEG"), new Aod1bFormat());
        files.put(at(1).date(), cut);
        assertThatThrownBy(() -> force(Aod1b.Gaps.REFUSE).during(span(1, 2))).hasMessageContaining("cut, line 1");
        assertThat(force(Aod1b.Gaps.BRIDGE).exclusions(span(1, 2))).containsExactly(bridged(1, 2));
        assertThat(cut.warnings()).singleElement().asString().contains("bridged");
    }

    @Test
    void aDayAsksOnlyForItsOwnFileAndTheNext() {
        write(t -> t, 0, 1, 2, 3);
        assertThat(force(Aod1b.Gaps.BRIDGE).breaks(span(1, 2))).hasSize(9);
        assertThat(asked).containsExactly(at(1).date(), at(2).date());
    }
}

package cma.analysis.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.api.data.InputFile;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.testkit.TestFile;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeriesFitTest {
    private static final List<Signal> ALL = List.of(Signal.values());
    private static final Epoch ORIGIN = Epoch.of(LocalDate.of(2006, 1, 1));

    private static double truth(Epoch epoch) {
        double years = epoch.minus(ORIGIN) / Epoch.YEAR;
        return -4.8e-4
                + 1e-11 * years
                + 1e-10 * Math.cos(2 * Math.PI * years - 1)
                + 3e-11 * Math.sin(4 * Math.PI * years);
    }

    /** Odd months come in other conventions. */
    private static InputFile month(int month, double error, double sigma) {
        LocalDate first = ORIGIN.date().plusMonths(month);
        Span span = new Span(Epoch.of(first), Epoch.of(first.plusMonths(1)));
        Stokes values = new Stokes(2);
        values.set(2, 0, truth(span.middle()) + error, 0);
        Stokes sigmas = new Stokes(2);
        sigmas.set(2, 0, sigma, 0);
        GravityField field =
                new GravityField("month", Scale.STANDARD, TideSystem.ZERO_TIDE, values, Optional.of(sigmas));
        return TestFile.holding(
                "month" + month,
                new GravityModel(
                        month % 2 == 0 ? field : field.in(TideSystem.TIDE_FREE).in(new Scale(3.986e14, 6378137)),
                        List.of(),
                        Optional.of(span)));
    }

    private static GravityModel fit(Stream<InputFile> files, List<Signal> signals) {
        return new SeriesFit(DatedField.read(files.toList(), Optional.empty()), signals, false).model();
    }

    private static GravityModel fit(List<Signal> signals, int... months) {
        return fit(IntStream.of(months).mapToObj(i -> month(i, 0, 1e-12)), signals);
    }

    @Test
    void endsAtTheEstimatedDegreeUnlessOneIsNamed() {
        GravityModel month = month(0, 0, 1e-12).read(GravityModel.class);
        List<InputFile> files = List.of(TestFile.holding(
                "month",
                new GravityModel(
                        month.constant().toDegree(10),
                        List.of(),
                        month.dataSpan(),
                        new GravityModel.Processing(OptionalInt.of(4), OptionalInt.empty(), List.of()))));
        assertThat(DatedField.read(files, Optional.empty()).get(0).field().degree())
                .isEqualTo(4);
        assertThat(DatedField.read(files, Optional.of(8)).get(0).field().degree())
                .isEqualTo(8);
    }

    @Test
    void recoversTheSignalDespiteABadMonthWithALargeSigma() {
        GravityModel model =
                fit(IntStream.range(0, 36).mapToObj(i -> i == 7 ? month(i, 1e-8, 1e-7) : month(i, 0, 1e-12)), ALL);
        for (int day = 0; day < 1500; day += 100) {
            Epoch epoch = ORIGIN.plus(day * 86400.0);
            assertThat(model.at(epoch).coefficients().c(2, 0)).isCloseTo(truth(epoch), within(2e-18));
        }
    }

    @Test
    void propagatesSigmas() {
        assertThat(fit(List.of(), 0, 2, 4, 6).constant().sigmas().orElseThrow().c(2, 0))
                .isCloseTo(5e-13, within(1e-20));
    }

    @Test
    void takesOneYearButNoClusters() {
        assertThat(fit(ALL, IntStream.range(0, 12).toArray()).terms()).hasSize(5);
        assertThatThrownBy(() -> fit(ALL, 0, 4, 8)).hasMessageContainingAll("Too few", "annual", "--terms mean,trend");
        assertThatThrownBy(() -> fit(ALL, 0, 1, 2, 3)).hasMessageContainingAll("clustered", "trend");
        assertThatThrownBy(() -> fit(ALL, 0, 1, 12, 13, 24, 25, 36)).hasMessageContaining("clustered for the annual");
        assertThatThrownBy(() -> fit(ALL, 0, 3, 6, 9, 12, 15, 18, 21))
                .hasMessageContaining("clustered for the semi-annual");
    }

    @Test
    void refusesAnUndatedField() {
        InputFile undated = TestFile.holding(
                "static",
                GravityModel.of(month(0, 0, 1).read(GravityModel.class).constant()));
        assertThatThrownBy(() -> fit(Stream.of(undated), ALL)).hasMessageContainingAll("static", "time_period_of_data");
    }
}

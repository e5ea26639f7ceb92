package cma.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.service.NoOptions;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.earth.IdealEarth;
import cma.forces.celestial.ThirdBodies;
import cma.forces.field.FileField;
import cma.forces.field.KaulaField;
import cma.forces.tides.SolidTides;
import cma.testkit.TestFile;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OptionsTest {
    private static final Span SPAN = new Span(Epoch.ofSeconds(0), Epoch.ofSeconds(60));
    private static final Earth EARTH = new IdealEarth().create(new IdealEarth.Options(Optional.empty()), SPAN);

    private static GravityField kaula(int degree, long seed) {
        return ((Force.Field) new KaulaField().create(new KaulaField.Options(degree, seed), EARTH))
                .model()
                .constant();
    }

    private static TestFile file(TideSystem system) {
        Stokes whole = new Stokes(8);
        whole.set(0, 0, 1, 0);
        whole.set(2, 0, -4.84e-4, 0);
        return TestFile.holding(
                "model.gfc",
                GravityModel.of(new GravityField("model", Scale.STANDARD, system, whole, Optional.empty())));
    }

    private static TideSystem system(TestFile file, Optional<TideSystem.Known> key) {
        Force force = new FileField()
                .create(
                        new FileField.Options(
                                file, Optional.empty(), Optional.empty(), key, Optional.empty(), Optional.empty()),
                        EARTH);
        return ((Force.Field) force).model().constant().tideSystem();
    }

    @Test
    void aFileWithoutTideSystemWarnsUnlessTheJobStatesOne() {
        TestFile file = file(TideSystem.UNKNOWN);
        assertThat(system(file, Optional.of(TideSystem.Known.TIDE_FREE))).isEqualTo(TideSystem.TIDE_FREE);
        assertThat(file.warnings()).isEmpty();
        assertThat(system(file, Optional.empty())).isEqualTo(TideSystem.ZERO_TIDE);
        assertThat(file.warnings()).singleElement().asString().contains("zero-tide is assumed", "tide-system");
    }

    @Test
    void theJobCannotContradictTheFile() {
        assertThatThrownBy(() -> system(file(TideSystem.ZERO_TIDE), Optional.of(TideSystem.Known.TIDE_FREE)))
                .isInstanceOf(OptionException.class)
                .hasMessageContainingAll("model.gfc", "zero-tide", "tide-free");
    }

    @Test
    void aDegreeAboveTheFilesIsRefused() {
        var options = new FileField.Options(
                file(TideSystem.TIDE_FREE),
                Optional.of(9),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        assertThatThrownBy(() -> new FileField().create(options, EARTH))
                .isInstanceOfSatisfying(
                        OptionException.class, e -> assertThat(e.key()).isEqualTo("degree"))
                .hasMessageContainingAll("model.gfc", "degree 9", "degree 8");
    }

    @Test
    void bodiesNeedAnEphemerisAndCountOnce() {
        assertThatThrownBy(() -> new ThirdBodies().create(new ThirdBodies.Options(List.of(Body.SUN), true), EARTH))
                .hasMessageContaining("earth.ephemeris");
        assertThatThrownBy(() -> new SolidTides().create(new NoOptions(), EARTH))
                .hasMessageContaining("earth.ephemeris");
        assertThatThrownBy(() ->
                        new ThirdBodies().create(new ThirdBodies.Options(List.of(Body.SUN, Body.SUN), true), EARTH))
                .hasMessageContaining("more than once");
    }

    @Test
    void kaulaFieldFollowsTheRuleAndItsSeedButNotItsDegree() {
        Stokes high = kaula(100, 7).coefficients();
        assertThat(kaula(20, 7).coefficients().packedC())
                .isEqualTo(high.toDegree(20).packedC());
        assertThat(kaula(20, 8).coefficients().c(20, 3)).isNotEqualTo(high.c(20, 3));
        assertThat(high.amplitude(100)).isCloseTo(1e-9 * Math.sqrt(201), withinPercentage(15));
        assertThat(-Math.sqrt(5) * high.c(2, 0)).isCloseTo(1.08263e-3, within(1e-8));
    }
}

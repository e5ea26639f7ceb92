package cma.gnss.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.gnss.Antennas;
import cma.api.gnss.Tracking;
import cma.api.gnss.Transmitters;
import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.Product;
import cma.api.recipe.Recipe;
import cma.api.time.Epoch;
import cma.testkit.RecipeContract;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class GpsOrbitsTest extends RecipeContract {
    private static final List<String> TABLE = List.of("observations", "leo");

    @Override
    protected Recipe service() {
        return new GpsOrbits();
    }

    @Override
    protected Downloads downloads() {
        return new Downloads(List.of(
                Download.holding(
                        "leo.rnx",
                        new Tracking(
                                "LEO",
                                epochs(10)
                                        .map(epoch -> new Tracking.Sample(epoch, List.of()))
                                        .toList())),
                Download.holding("gps.sp3", transmitters(900, Map.of("G01", Vector3D.PLUS_I))),
                Download.holding("igs.atx", new Antennas(List.of()))));
    }

    private static Stream<Epoch> epochs(int step) {
        return IntStream.range(0, 7200 / step).mapToObj(i -> Epoch.ofSeconds((long) i * step));
    }

    private static Transmitters transmitters(int step, Map<String, Vector3D> positions) {
        return new Transmitters(epochs(step)
                .map(epoch -> new Transmitters.Sample(epoch, positions, Map.of("G01", 0.0)))
                .toList());
    }

    @Test
    void withoutModelsTheOrbitIsKinematic() {
        JobDraft job = job(downloads());

        assertThat(job.value(List.of("orbits"), "strategy")).contains("kinematic");
        assertThat(job.value(TABLE, "sigma")).contains("3 cm");
        assertThat(job.missing()).extracting(Product::key).contains("force-models", "antenna-offset", "gps-clocks");
    }

    @Test
    void denseClocksAreToldFromOrbitsAndTightenTheSigma() {
        Downloads clocks = new Downloads(List.of(Download.holding("gps.clk", transmitters(30, Map.of()))));

        JobDraft job = job(downloads().and(clocks));

        assertThat(job.value(TABLE, "clocks")).contains(clocks);
        assertThat(job.value(TABLE, "ephemerides").orElseThrow().toString())
                .contains("gps.sp3")
                .doesNotContain("clk");
        assertThat(job.value(TABLE, "sigma")).contains("1 cm");
    }
}

package cma.formats.tides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.gravity.TideModel;
import cma.formats.Fixtures;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IersTidesTest {
    private final IersTides format = new IersTides();
    private final Path file = Fixtures.real("tides/fes2004_Cnm-Snm.dat");

    @TempDir
    Path folder;

    @Test
    void readsFes2004() {
        TestFile input = TestFile.of(file, format);
        List<TideModel.Wave> waves = input.read(TideModel.class).waves();
        assertThat(input.warnings()).isEmpty();
        assertThat(waves).hasSize(18);
        assertThat(waves.get(0).doodson()).isEqualTo(55565);
        assertThat(waves.get(0).cosine().c(2, 0)).isCloseTo(-6.58128e-11, within(1e-25));
        assertThat(waves)
                .allMatch(wave -> wave.cosine().s(2, 0) == 0 && wave.sine().s(2, 0) == 0);
        // The last row: C+ -0.00064, S+ -0.00036, C- 0.00025, S- -0.00035.
        TideModel.Wave m4 = waves.get(17);
        assertThat(m4.cosine().c(100, 100)).isCloseTo(-39e-16, within(1e-28));
        assertThat(m4.sine().c(100, 100)).isCloseTo(-71e-16, within(1e-28));
        assertThat(m4.cosine().s(100, 100)).isCloseTo(-1e-16, within(1e-28));
        assertThat(m4.sine().s(100, 100)).isCloseTo(89e-16, within(1e-28));
    }

    @Test
    void refusesCutFiles() throws IOException {
        Fixtures.assertRefused(format, Fixtures.firstLines(file, 9000, folder), "line 9000", "Q1", "cut short");
        Fixtures.assertRefused(format, Fixtures.cut(file, -3, folder), "cut short");
    }

    @Test
    void warnsOfACutBetweenWaves() throws IOException {
        TestFile input =
                TestFile.of(Fixtures.firstLines(file, Files.readAllLines(file).size() - 5151, folder), format);
        assertThat(input.read(TideModel.class).waves()).hasSize(17);
        assertThat(input.warnings()).singleElement().asString().contains("lacks: M4");
    }
}

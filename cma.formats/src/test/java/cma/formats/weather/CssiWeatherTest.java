package cma.formats.weather;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.earth.SpaceWeather;
import cma.api.service.NoOptions;
import cma.testkit.FileFormatContract;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CssiWeatherTest extends FileFormatContract<NoOptions> {
    private static final String SAMPLE = """
DATATYPE CssiSpaceWeather
BEGIN OBSERVED
1957 10 01 1700 19 43 40 30 20 37 23 43 37 273  32  27  15   7  22   9  32  22  21 1.1 5 334 269.8 0 266.8 235.5 269.3 266.6 230.9
1957 10 02 1700 20 37 37 17 17 27 23 17 30 203  22  22   6   6  12   9   6  15  12 0.7 3 331 253.6 0 267.5 236.2 253.3 267.4 231.7
END OBSERVED
""";

    @Override
    protected CssiWeather service() {
        return new CssiWeather();
    }

    @Override
    protected NoOptions options() {
        return new NoOptions();
    }

    @Override
    protected Path sample(Path folder) throws IOException {
        return Files.writeString(folder.resolve("sw.txt"), SAMPLE);
    }

    @Test
    void readsTheObservedAndNotTheAdjustedFlux(@TempDir Path folder) throws IOException {
        assertThat(TestFile.of(sample(folder), service())
                        .read(SpaceWeather.class)
                        .days()
                        .get(0))
                .isEqualTo(new SpaceWeather.Day(
                        LocalDate.of(1957, 10, 1),
                        269.3,
                        266.6,
                        List.of(4.3, 4.0, 3.0, 2.0, 3.7, 2.3, 4.3, 3.7),
                        List.of(32.0, 27.0, 15.0, 7.0, 22.0, 9.0, 32.0, 22.0),
                        false));
    }

    @Test
    void warnsOfAMissingDay(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("gap.txt"), SAMPLE.replace("10 02", "10 03"));
        TestFile gap = TestFile.of(file, service());
        assertThat(gap.read(SpaceWeather.class).runs()).hasSize(2);
        assertThat(gap.warnings()).singleElement().asString().contains("line 4: the day after 1957-10-01");
    }
}

package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.time.LeapSeconds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A made-up leap second before 2027, in a job whose positions are tagged in UTC. */
class LeapSecondTest {
    @Test
    void holdsForTheJobThatNamesItAndForNoOther(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("leaps"),
                "# Value of TAI-UTC in second\n"
                        + LeapSeconds.BUILT_IN.taiMinusUtc().entrySet().stream()
                                .map(step -> (step.getKey().toEpochDay() + 40_587) + ".0 1 "
                                        + step.getKey().getMonthValue() + " "
                                        + step.getKey().getYear() + " " + step.getValue() + "\n")
                                .collect(Collectors.joining())
                        + "61406.0 1 1 2027 38\n");
        Files.writeString(
                folder.resolve("eop"),
                "# 20 C04 MJD UT1-UTC\n"
                        + IntStream.range(10, 20)
                                .mapToObj(day -> "2027 1 " + day + " 0 " + (61_405 + day) + " 0.1 0.3 0.5 0 0 0 0 0\n")
                                .collect(Collectors.joining()));
        Files.writeString(
                folder.resolve("positions"),
                IntStream.range(10, 30)
                        .mapToObj(minute -> "2027-01-15T00:" + minute + ":00 " + 6.85e6 * Math.cos(minute / 15.0)
                                + " 0 " + 6.85e6 * Math.sin(minute / 15.0) + "\n")
                        .collect(Collectors.joining()));
        Files.writeString(folder.resolve("field"), "2 0 -0.484165371736E-03 0\n2 1 0 0\n2 2 0 0\n");
        Path job = Files.writeString(folder.resolve("job.toml"), """
                [span]
                start = 2027-01-15
                days = 0.02
                [earth]
                orientation = "eop"
                [forces.gravity-field]
                file = "field"
                [observations.gps]
                type = "positions"
                satellite = "S"
                files = "positions"
                format = { type = "table", columns = ["iso", "x", "y", "z"], unit = "m", frame = "earth-fixed", time-scale = "utc" }
                sigma = "1 m"
                """);

        Cma.Ended named = Cma.run("check", job, "--set", "earth.leap-seconds=" + table);
        assertThat(named.out()).as(named.err()).contains("gap of 619 s");
        assertThat(Cma.run("check", job).out()).contains("gap of 618 s");
    }
}

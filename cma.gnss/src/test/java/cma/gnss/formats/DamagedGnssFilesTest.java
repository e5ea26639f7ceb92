package cma.gnss.formats;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.gnss.Antennas;
import cma.api.gnss.Tracking;
import cma.api.service.NoOptions;
import cma.testkit.DamagedFiles;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DamagedGnssFilesTest {
    private static final String HEADER = Rinex.line("     2.11           OBSERVATION DATA    G", Rinex.VERSION)
            + Rinex.line("     6    P1    L1    P2    L2    S1    S5", "# / TYPES OF OBSERV")
            + Rinex.line("", Rinex.END);
    private static final String EPOCH =
            " 19  3  4  0  0 %d.0000000  0  1G07\n  22000000.125   115000000.250    22000003.375    90000000.500          41.000\n\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void observations(ObservationText.Layout layout) throws IOException {
        Path sample = Files.writeString(
                folder.resolve("sample"),
                ObservationText.day(layout, file -> {}).toString());
        DamagedFiles.check(new RinexObservations(), new NoOptions(), sample, folder);
    }

    @Test
    void clocksAndAntennas() throws IOException {
        DamagedFiles.check(new RinexClock(), new NoOptions(), Samples.small("wide.clk"), folder);
        DamagedFiles.check(new Antex(), new NoOptions(), Samples.small("small.atx"), folder);
    }

    @Test
    void aDamagedAntennaSparesTheOthers() throws IOException {
        String text = Files.readString(Samples.small("small.atx"));
        int sound = TestFile.of(Samples.small("small.atx"), new Antex())
                .read(Antennas.class)
                .antennas()
                .size();
        TestFile file = Samples.file(new Antex(), text.replaceFirst("NOAZI", "NOAZ?"), folder);
        assertThat(file.read(Antennas.class).antennas()).hasSize(sound - 1);
        assertThat(file.warnings()).anyMatch(warning -> warning.contains("left out: 1. The first is in line"));
    }

    private TestFile rinex(int... seconds) throws IOException {
        String text = IntStream.of(seconds)
                .mapToObj(second -> EPOCH.replace("%d", Integer.toString(second)))
                .collect(Collectors.joining());
        return Samples.file(new RinexObservations(), (HEADER + text).stripTrailing() + "\n", folder);
    }

    @Test
    void anEmptyLastLineMayBeTrimmed() throws IOException {
        TestFile file = rinex(10, 20);
        assertThat(file.read(Tracking.class).samples().get(1).signals())
                .containsExactly(
                        new Tracking.Signal("G07", 22000000.125, 22000003.375, 115000000.25, 90000000.5, false));
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void repeatedAndMisplacedEpochsAreNamed() throws IOException {
        TestFile file = rinex(10, 20, 20, 30, 50, 40);
        assertThat(file.read(Tracking.class).samples()).hasSize(5);
        assertThat(file.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("line 10:").contains("repeated"),
                        warning -> assertThat(warning).startsWith("line 19:").contains("put in order"));
    }
}

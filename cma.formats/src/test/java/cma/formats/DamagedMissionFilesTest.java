package cma.formats;

import cma.api.service.NoOptions;
import cma.formats.covariance.OrbitCovarianceFormat;
import cma.formats.level1b.Lri1b;
import cma.formats.orbit.Sp3Gnss;
import cma.testkit.DamagedFiles;
import cma.testkit.checkout.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The seeded property test, on each reader of orbits and mission data. */
class DamagedMissionFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void missionFiles(MissionSamples sample) {
        sample.checkDamaged(folder);
    }

    @Test
    void laserRanging() throws IOException {
        String row = " 2.0e5 0.1 1e-4 0 1e-4 1e-7 1e-9 0 0 0 80 0 80 0 00000000\n";
        Path sample = Files.writeString(
                folder.resolve("sample"),
                "title: Level-1B LRI\nnum_records: 3\n- biased_range:\n# End of YAML header\n" + "631108800" + row
                        + "631108802" + row + "631108804" + row);
        DamagedFiles.check(new Lri1b(), new NoOptions(), sample, folder);
    }

    @Test
    void covariances() throws IOException {
        Path sample = SharedData.checkout().resolve("cma.itest/src/test/resources/stored/1.0.0/orbit.cov");
        DamagedFiles.check(new OrbitCovarianceFormat(), new NoOptions(), sample, folder);
    }

    @Test
    void constellations() throws IOException {
        Path sample = SharedData.checkout().resolve("cma.gnss/src/test/resources/formats/flags.sp3");
        DamagedFiles.check(new Sp3Gnss(), new NoOptions(), sample, folder);
    }
}

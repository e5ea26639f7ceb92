package cma.formats.level1b;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.data.Accelerometry;
import cma.api.time.Epoch;
import cma.testkit.TestFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordedSatelliteTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"GRACE-D,A,GRACE-D", "GRACE-A,A,GRACE-A", "GRACE-D,B,GRACE-B", ",A,", ",C,GRACE-C"})
    void aWrittenFileNamesItsSatelliteOnlyIfThatIsKnown(
            @Nullable String named, Letter option, @Nullable String expected) throws IOException {
        Path path = folder.resolve("written");
        SatelliteOptions options = new SatelliteOptions(option);
        try (OutputStream out = Files.newOutputStream(path)) {
            new Acc1b()
                    .write(
                            new Accelerometry(
                                    List.of(new Accelerometry.Sample(Epoch.ofSeconds(0), Vector3D.PLUS_I, 0)),
                                    Optional.ofNullable(named)),
                            options,
                            out);
        }
        assertThat(TestFile.of(path, new Acc1b(), options)
                        .read(Accelerometry.class)
                        .satellite())
                .isEqualTo(Optional.ofNullable(expected));
    }
}

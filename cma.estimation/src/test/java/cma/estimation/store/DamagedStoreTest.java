package cma.estimation.store;

import cma.api.service.NoOptions;
import cma.testkit.DamagedFiles;
import cma.testkit.checkout.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedStoreTest {
    private static final Path SAMPLES = SharedData.checkout().resolve("cma.itest/src/test/resources/stored/1.0.0");

    @Test
    void storedFilesAreReadOrNamed(@TempDir Path folder) throws IOException {
        DamagedFiles.check(new ArcFile(), new NoOptions(), SAMPLES.resolve("2024-01-01.neq"), folder);
        DamagedFiles.check(new PassFile(), new NoOptions(), SAMPLES.resolve("pass.state"), folder);
    }
}

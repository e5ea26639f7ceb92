package cma.formats.covariance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cma.api.data.Dataset;
import cma.api.orbit.OrbitCovariance;
import cma.api.service.NoOptions;
import cma.testkit.FileFormatContract;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrbitCovarianceFormatTest extends FileFormatContract<NoOptions> {
    private static final String TEXT = """
            cma-orbit-covariance 1
            satellite GRACE-A
            frame earth-fixed
            block 2
            epoch 2014-01-15T00:00:00
            epoch 2014-01-15T00:00:30
            1 1 4 1 0 1 4 0 0 0 9
            2 1 1 0.5 0 0.25 1 0 0 0 2
            2 2 4 0 0 0 4 0 0 0 9
            end
            """;

    @Override
    protected OrbitCovarianceFormat service() {
        return new OrbitCovarianceFormat();
    }

    @Override
    protected NoOptions options() {
        return new NoOptions();
    }

    @Override
    protected Path sample(Path folder) throws IOException {
        return Files.writeString(folder.resolve("a.cov"), TEXT);
    }

    @Override
    protected void assertReadBack(Dataset written, Dataset read) {
        super.assertReadBack(written, read);
        OrbitCovariance.Block block = ((OrbitCovariance) read).blocks().get(0);
        assertThat(block.lower())
                .isDeepEqualTo(((OrbitCovariance) written).blocks().get(0).lower());
        assertThat(block.at(1, 3)).isEqualTo(0.5);
    }

    @Test
    void aCutFileAndALaterVersionAreRefused(@TempDir Path folder) throws IOException {
        Path cut = Files.writeString(folder.resolve("cut.cov"), TEXT.replace("end\n", ""));
        Path later = Files.writeString(folder.resolve("later.cov"), TEXT.replace("covariance 1", "covariance 2"));
        assertThatThrownBy(() -> TestFile.of(cut, service()).read(OrbitCovariance.class))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> TestFile.of(later, service()).read(OrbitCovariance.class))
                .hasMessageContaining("version 2");
    }
}

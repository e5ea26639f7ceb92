package cma.gnss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cma.api.gnss.Antennas;
import cma.api.gnss.Carrier;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.testkit.TestFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationsTest {
    @ParameterizedTest
    @ValueSource(strings = {"LEO_PATCH DOME", "LEO_PATCH       DOME", " leo_patch\tdome "})
    void anAntennaIsFoundHoweverItsRadomeIsSpaced(String name) {
        Antennas.PhaseCentre centre = new Antennas.PhaseCentre(Vector3D.PLUS_K, 0, 1, new double[][] {{0}});
        Antennas antennas = new Antennas(List.of(new Antennas.Antenna(
                "LEO_PATCH DOME", Optional.empty(), Map.of(Carrier.L1, centre, Carrier.L2, centre))));
        Epoch epoch = Epoch.ofSeconds(0);
        Calibrations calibrations =
                new Calibrations(TestFile.all(TestFile.holding("a.atx", antennas)), new Span(epoch, epoch));
        assertThat(calibrations.of(name, epoch).first()).isSameAs(centre);
        assertThatThrownBy(() -> calibrations.of("LEO_PATCH       NONE", epoch)).hasMessageContaining("no antenna");
    }
}

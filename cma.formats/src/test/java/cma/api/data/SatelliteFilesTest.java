package cma.api.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SatelliteFilesTest {
    private static SatelliteFiles.Use sensor(String satellite, String named) {
        return new SatelliteFiles.Use(satellite, "files", "sensor.dat", named, false);
    }

    private static SatelliteFiles.Use positions(String satellite, String named) {
        return new SatelliteFiles.Use(satellite, "files", "orbit.sp3", named, true);
    }

    private static Optional<String> mixUp(SatelliteFiles.Use... uses) {
        return SatelliteFiles.mixUp(Map.of("forces.acc", List.of(uses)));
    }

    @Test
    void theOtherSatelliteIsToldByNamePositionsOrOtherFiles() {
        assertThat(mixUp(sensor("GRACE-FO 1", "GRACE-D")).orElseThrow())
                .contains("forces.acc.files", "Name the files of GRACE-C");
        assertThat(mixUp(positions("lead", "GRACE-C"), sensor("lead", "GRACE-D"))
                        .orElseThrow())
                .contains("orbit.sp3");
        assertThat(mixUp(sensor("lead", "GRACE-C"), sensor("lead", "GRACE-D"))).isPresent();
        assertThat(mixUp(sensor("lead", "GRACE-C"), sensor("trail", "GRACE-C"))).isPresent();
        assertThat(mixUp(positions("one", "one"), positions("two", "two"), sensor("one", "two")))
                .isPresent();
    }

    @Test
    void namesThatTellNothingRaiseNoAlarm() {
        assertThat(mixUp(positions("A", "L01"), sensor("A", "GRACE-C"), sensor("B", "GRACE-D")))
                .isEmpty();
        assertThat(mixUp(positions("GRACE-A", "GRACE-C"), sensor("GRACE-A", "GRACE-C")))
                .isEmpty();
    }
}

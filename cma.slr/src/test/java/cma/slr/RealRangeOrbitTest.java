package cma.slr;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.earth.Earth;
import cma.api.laser.NormalPoints;
import cma.api.laser.StationCatalogue;
import cma.api.orbit.Orbit;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.slr.formats.Crd;
import cma.slr.formats.StationSinex;
import cma.slr.start.RangeOrbit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.utils.Constants;

/** First orbits from real ranges without any correction, against NSGF's orbits. */
class RealRangeOrbitTest {

    @ParameterizedTest
    @CsvSource({"lageos2, v80, 700", "etalon1, v80, 3000", "larets, v00, 3000"})
    void isWithinKilometresOfThePreciseOrbit(String satellite, String version, double bound) {
        Span span = new Span(Epoch.of(LocalDate.of(2026, 4, 13)), Epoch.of(LocalDate.of(2026, 4, 18)));
        Earth earth = RealRanges.earth(span);
        Map<String, Vector3D> stations = new HashMap<>();
        RealRanges.file("stations/SLRF2020_POS+VEL_2025.05.13.snx.gz", new StationSinex())
                .read(StationCatalogue.class)
                .solutions()
                .forEach(solution -> stations.put(solution.station(), solution.position()));
        List<RangeOrbit.Range> ranges = new ArrayList<>();
        for (int day = 13; day < 18; day++) {
            String name = "points/" + satellite + "/" + satellite + "_202604" + day + ".np2.gz";
            for (NormalPoints.Pass pass :
                    RealRanges.file(name, new Crd()).read(NormalPoints.class).passes()) {
                Vector3D station = stations.get(pass.station());
                if (station != null) {
                    pass.points()
                            .forEach(point -> ranges.add(new RangeOrbit.Range(
                                    point.epoch().plus(point.flight() / 2),
                                    station,
                                    point.flight() / 2 * Constants.SPEED_OF_LIGHT,
                                    pass.station())));
                }
            }
        }

        Orbit orbit = RangeOrbit.find(satellite, ranges, span, earth);

        var precise = RealRanges.orbit(satellite + "/nsgf.orb." + satellite + ".260418." + version + ".sp3.gz", earth);
        // NSGF's orbits of low satellites are shorter than the week.
        Span compared =
                new Span(span.start().plus(1.1 * Epoch.DAY), span.start().plus(4 * Epoch.DAY));
        assertThat(orbit.points().stream()
                        .filter(point -> compared.contains(point.epoch()))
                        .mapToDouble(point -> point.position()
                                .distance(
                                        precise.state(satellite, point.epoch()).position()))
                        .max()
                        .orElseThrow())
                .isLessThan(bound);
    }
}

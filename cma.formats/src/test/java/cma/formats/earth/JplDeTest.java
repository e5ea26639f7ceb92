package cma.formats.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cma.api.earth.Body;
import cma.api.earth.Ephemeris;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.formats.Fixtures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JplDeTest {
    private static final double AU = 149_597_870_691.0;
    private static final int EARTH = 3;
    private static final Map<Integer, Body> TARGETS = Map.of(
            1,
            Body.MERCURY,
            2,
            Body.VENUS,
            4,
            Body.MARS,
            5,
            Body.JUPITER,
            6,
            Body.SATURN,
            7,
            Body.URANUS,
            8,
            Body.NEPTUNE,
            10,
            Body.MOON,
            11,
            Body.SUN);

    private final JplDe format = new JplDe();
    private final Path file = Fixtures.real("ephemerides/de2000.405");
    private final Ephemeris ephemeris = Fixtures.read(format, file, Ephemeris.class);

    @TempDir
    Path folder;

    @Test
    void givesJplsTestValues() throws IOException {
        int checked = 0;
        for (String line : Files.readAllLines(Fixtures.real("ephemerides/testpo.405"))) {
            String[] row = line.strip().split("\\s+", -1);
            if (!row[0].equals("405")) {
                continue;
            }
            Epoch tdb = Epoch.ofSeconds(Math.round((Double.parseDouble(row[2]) - 2_451_545) * Epoch.DAY));
            Epoch epoch = tdb.plus(-Tdb.minusGps(tdb.plus(-Epoch.TT_MINUS_GPS)));
            int target = Integer.parseInt(row[3]);
            int centre = Integer.parseInt(row[4]);
            int axis = Integer.parseInt(row[5]) - 1;
            if (ephemeris.span().contains(epoch)
                    && axis < 3
                    && IntStream.of(target, centre).allMatch(b -> b == EARTH || TARGETS.containsKey(b))) {
                double actual = position(target, epoch)
                        .subtract(position(centre, epoch))
                        .toArray()[axis];
                assertThat(actual / AU).as(line).isCloseTo(Double.parseDouble(row[6]), within(1e-13));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(40);
    }

    private Vector3D position(int target, Epoch epoch) {
        return target == EARTH ? Vector3D.ZERO : ephemeris.position(TARGETS.get(target), epoch);
    }

    @Test
    void tdbFollowsTheTwoTermFormulaOfTheAlmanac() {
        for (int day = 0; day < 9000; day += 37) {
            double g = Math.toRadians(357.53 + 0.9856003 * day);
            assertThat(Tdb.minusGps(Epoch.ofSeconds((long) day * Epoch.DAY)))
                    .isCloseTo(51.184 + 0.001658 * Math.sin(g) + 0.000014 * Math.sin(2 * g), within(3e-5));
        }
    }

    @Test
    void takesTheMassesFromTheHeader() {
        assertThat(ephemeris.gm(Body.SUN)).isCloseTo(1.32712440018e20, withinPercentage(1e-8));
        assertThat(ephemeris.gm(Body.MOON)).isCloseTo(4.902801e12, withinPercentage(1e-4));
        assertThat(ephemeris.gm(Body.SUN) / ephemeris.gm(Body.JUPITER)).isCloseTo(1047.3486, within(1e-4));
    }

    @Test
    void readsTheOtherByteOrder() throws IOException {
        ByteBuffer little = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer big = ByteBuffer.wrap(Files.readAllBytes(file));
        IntStream.concat(
                        IntStream.of(2652, 2660, 2668, 2680, 2688),
                        IntStream.iterate(8144, i -> i < big.limit(), i -> i + 8))
                .forEach(i -> big.putLong(i, little.getLong(i)));
        IntStream.concat(IntStream.of(2676), IntStream.iterate(2696, i -> i < 2856, i -> i + 4))
                .forEach(i -> big.putInt(i, little.getInt(i)));
        Ephemeris swapped = Fixtures.read(format, Files.write(folder.resolve("big"), big.array()), Ephemeris.class);
        for (Epoch epoch : List.of(ephemeris.span().start(), ephemeris.span().end())) {
            assertThat(swapped.position(Body.SUN, epoch)).isEqualTo(ephemeris.position(Body.SUN, epoch));
        }
    }

    @Test
    void refusesACutFileAndATimeOutside() throws IOException {
        Fixtures.assertRefused(format, Fixtures.cut(file, 100_000, folder), "announces 229", "holds 10");
        assertThatThrownBy(() ->
                        ephemeris.position(Body.SUN, ephemeris.span().end().plus(1)))
                .isInstanceOf(InputException.class);
    }
}

package cma.formats.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cma.api.data.FileFormat;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import cma.testkit.DamagedFiles;
import cma.testkit.TestFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Orbit files that say something twice, on circular orbits in closed form. */
class ContradictionsTest {
    private static final Epoch START = Epoch.of(LocalDateTime.parse("2014-01-14T23:57:00"));
    private static final double SPIN = 7.292115e-5;

    @TempDir
    Path folder;

    private static Orbit.Point at(double radius, double t, double spin) {
        double n = Math.sqrt(3.986004415e14 / radius) / radius;
        Vector3D node = new Vector3D(-spin * t, 0);
        Vector3D apex = new Vector3D(Math.PI / 2 - spin * t, 1.1);
        Vector3D r = new Vector3D(radius * Math.cos(n * t), node, radius * Math.sin(n * t), apex);
        Vector3D v = new Vector3D(-radius * n * Math.sin(n * t), node, radius * n * Math.cos(n * t), apex);
        return new Orbit.Point(START.plus(t), r, v.subtract(spin, Vector3D.PLUS_K.crossProduct(r)));
    }

    private static String sp3(double radius, double step, UnaryOperator<Orbit.Point> change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Orbit.Point> points = IntStream.range(0, 8)
                .mapToObj(i -> change.apply(at(radius, i * step, SPIN)))
                .toList();
        Sp3Writer.write(new Orbit("L01", Frame.EARTH_FIXED, Orbit.Kind.UNKNOWN, points), out);
        return out.toString(StandardCharsets.US_ASCII);
    }

    private static String sound() throws IOException {
        return sp3(7e6, 60, point -> point);
    }

    private static Orbit.Point scaled(Orbit.Point point, double position, double velocity) {
        return new Orbit.Point(
                point.epoch(),
                point.position().scalarMultiply(position),
                point.velocity().orElseThrow().scalarMultiply(velocity));
    }

    private TestFile file(FileFormat<NoOptions> format, String text) throws IOException {
        return TestFile.of(Files.writeString(folder.resolve("orbit"), text), format);
    }

    @ParameterizedTest
    @CsvSource({"7e6,60,0.1", "7e6,10,1e-4", "7e6,900,10", "7e6,3000,0.1", "2.6e7,900,0.1"})
    void velocitiesInAnotherUnitAreRescaled(double radius, double step, double factor) throws IOException {
        TestFile file = file(new Sp3(), sp3(radius, step, point -> scaled(point, 1, factor)));
        assertThat(file.read(Orbit.class)
                        .points()
                        .get(3)
                        .velocity()
                        .orElseThrow()
                        .distance(at(radius, 3 * step, SPIN).velocity().orElseThrow()))
                .isLessThan(0.01);
        assertThat(file.warnings()).singleElement().asString().contains("multiplied by");
    }

    @ParameterizedTest
    @CsvSource({
        "6.7e6,1",
        "6.7e6,900",
        "6.7e6,5400",
        "2.6e7,3600",
        "2.6e7,86400",
        "4.2164e7,900",
        "4.2164e7,7200",
        "3.8e8,14400"
    })
    void soundVelocitiesRaiseNoAlarm(double radius, double step) throws IOException {
        TestFile file = file(new Sp3(), sp3(radius, step, point -> point));
        assertThat(file.read(Orbit.class).points())
                .hasSize(8)
                .allMatch(point -> point.velocity().isPresent());
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void inertialVelocitiesOfEarthFixedPositionsAreLeftOut() throws IOException {
        TestFile file = file(
                new Sp3(),
                sp3(
                        7e6,
                        60,
                        point -> new Orbit.Point(
                                point.epoch(),
                                point.position(),
                                point.velocity()
                                        .orElseThrow()
                                        .add(SPIN, Vector3D.PLUS_K.crossProduct(point.position())))));
        assertThat(file.read(Orbit.class).points())
                .allMatch(point -> point.velocity().isEmpty());
        assertThat(file.warnings()).singleElement().asString().contains("contradict");
    }

    @Test
    void positionsInAnotherUnitAreRefused() throws IOException {
        TestFile file = file(new Sp3(), sp3(7e6, 60, point -> scaled(point, 1e-3, 1)));
        assertThatThrownBy(() -> file.read(Orbit.class)).hasMessageContainingAll("line 23", "unit");
    }

    @ParameterizedTest
    @CsvSource({"1 15  0  0,1 15 24  0,1", "1 15  0  0,1 15  0 60,1", "1 15  0  0,1 14 24  0,0"})
    void aCarryCountsOnce(String right, String written, int warnings) throws IOException {
        Orbit expected = file(new Sp3(), sound()).read(Orbit.class);
        TestFile file = file(new Sp3(), sound().replace(right, written));
        assertThat(file.read(Orbit.class)).isEqualTo(expected);
        assertThat(file.warnings()).hasSize(warnings).allMatch(warning -> warning.startsWith("line 32"));
    }

    @Test
    void hour24IsMendedInTheLastEpochToo() throws IOException {
        String text = sound().replace("1 15  0  0", "1 15 24  0");
        Orbit orbit = file(new Sp3(), text.substring(0, text.indexOf("*  2014  1 15  0  1")) + "EOF\n")
                .read(Orbit.class);
        assertThat(orbit.epochs()).endsWith(START.plus(180));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 16  0  0", "1 13  0  0", "1 15  0  2", "1 15  0  1", "1 14 23 59"})
    void aWrongTimeTagIsNamedAndLeftOut(String written) throws IOException {
        List<Orbit.Point> expected =
                new ArrayList<>(file(new Sp3(), sound()).read(Orbit.class).points());
        expected.remove(3);
        TestFile file = file(new Sp3(), sound().replace("1 15  0  0", written));
        assertThat(file.read(Orbit.class).points()).isEqualTo(expected);
        assertThat(file.warnings()).singleElement().asString().startsWith("line 32");
    }

    @Test
    void sp3WithoutAVersionLetterIsRead() throws IOException {
        Orbit expected = file(new Sp3(), sound()).read(Orbit.class);
        TestFile file = file(new Sp3(), "#  2014 was a good year\n" + sound().replace("#dV", "#  "));
        assertThat(new Sp3().recognizes(file)).isTrue();
        assertThat(file.read(Orbit.class)).isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource
    void theOlderLayoutOfTuGrazHasTheFrameOfItsMotion(Frame frame) throws IOException {
        StringBuilder text =
                new StringBuilder("# IfG - grace2 kinematic orbit, ECEF, Geodetic Datum: IGS08\n# MJD x y z\n");
        for (int i = 0; i < 5; i++) {
            Vector3D r = at(6.8e6, 10 * i, frame == Frame.CELESTIAL ? 0 : SPIN).position();
            text.append(String.format(
                    Locale.ROOT,
                    "%s %.4f %.4f %.4f 1e-5 2e-5 3e-5 4e-6 5e-6 6e-6\n",
                    BigDecimal.valueOf(57_388).add(BigDecimal.valueOf((10 * i - 5e-9) / 86_400)),
                    r.getX(),
                    r.getY(),
                    r.getZ()));
        }
        TestFile file = file(new TuGraz2016(), text.toString());
        assertThat(new TuGraz2016().recognizes(file)).isTrue();
        Orbit orbit = file.read(Orbit.class);
        assertThat(orbit.summary()).containsEntry("satellite", "GRACE-B").containsEntry("start", "2016-01-01T00:00:00");
        assertThat(orbit.frame()).isEqualTo(frame);
        assertThat(orbit.points().get(4).covariance())
                .contains(new Orbit.Covariance(1e-5, 2e-5, 3e-5, 4e-6, 5e-6, 6e-6));
        assertThat(file.warnings()).hasSize(frame == Frame.CELESTIAL ? 1 : 0);
        DamagedFiles.check(new TuGraz2016(), new NoOptions(), file.path(), folder);
    }
}

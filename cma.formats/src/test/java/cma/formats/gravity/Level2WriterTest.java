package cma.formats.gravity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.formats.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.forces.gravity.potential.PotentialCoefficientsReader;
import org.orekit.forces.gravity.potential.SHMFormatReader;
import org.orekit.time.AbsoluteDate;

class Level2WriterTest {
    private static final String GSM = "GSM-2_2019001-2019031_GRFO_JPLEM_BB01_0601.gz";
    private static final String GAC = "GAC-2_2019001-2019031_GRFO_JPLEM_BC01_0603.gz";
    private static final GravityModel.Processing PROCESSING = new GravityModel.Processing(
            OptionalInt.of(20), OptionalInt.of(15), List.of(LocalDate.of(2019, 1, 4), LocalDate.of(2019, 1, 9)));

    private final Level2 format = new Level2();

    @TempDir
    Path folder;

    private GravityModel real(String name) {
        return Fixtures.read(format, Fixtures.real("gravity/" + name), GravityModel.class);
    }

    private GravityModel estimate(TideSystem system) {
        GravityModel real = real(GSM);
        GravityField field = real.constant().toDegree(30).in(system);
        return new GravityModel(
                new GravityField("Ann's:#1", field.scale(), system, field.coefficients(), field.sigmas()),
                List.of(),
                real.dataSpan(),
                PROCESSING);
    }

    private static List<String> rows(String text) {
        return text.lines().filter(line -> line.startsWith("GRCOF2")).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {GSM, GAC})
    void writesTheRowsOfJplToTheLetter(String name) throws IOException {
        String written = Files.readString(Fixtures.write(format, real(name), folder));
        try (InputStream in = new GZIPInputStream(Files.newInputStream(Fixtures.real("gravity/" + name)))) {
            List<String> published = rows(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
            // JPL starts a GSM at degree 2.
            assertThat(rows(written))
                    .endsWith(published.stream().map(String::strip).toArray(String[]::new));
        }
        assertThat(written).contains("    product_id            : " + name.substring(0, 5), "\n# End of YAML header\n");
    }

    @Test
    void holdsTheEstimatedDegreesAloneAndReadsBack() throws IOException {
        GravityModel model = estimate(TideSystem.TIDE_FREE);
        Path file = Fixtures.write(format, model, folder);
        GravityModel read = Fixtures.read(format, file, GravityModel.class);
        assertThat(read.constant().name()).isEqualTo("Ann's:#1");
        assertThat(read.constant().degree()).isEqualTo(20);
        assertThat(read.constant().scale()).isEqualTo(model.constant().scale());
        assertThat(read.constant().tideSystem()).isEqualTo(TideSystem.TIDE_FREE);
        assertThat(read.dataSpan()).isEqualTo(model.dataSpan());
        assertThat(read.processing()).isEqualTo(PROCESSING);
        List<String> rows = rows(Files.readString(file));
        assertThat(rows.get(Stokes.index(14, 1))).endsWith("yynn");
        assertThat(rows.get(Stokes.index(15, 0))).endsWith("ynyn");
    }

    @Test
    void statesAMeanTideFieldAsZeroTide() throws IOException {
        GravityField read = Fixtures.read(
                        format, Fixtures.write(format, estimate(TideSystem.MEAN_TIDE), folder), GravityModel.class)
                .constant();
        assertThat(read.tideSystem()).isEqualTo(TideSystem.ZERO_TIDE);
        assertThat(read.coefficients().c(2, 0)).isCloseTo(-4.84169701987e-04, within(1e-15));
    }

    @Test
    void takesNoFieldWithoutDatesAndNoChangeOfAnUnknownKind() {
        GravityModel model = real(GSM);
        assertThat(format.writes(GravityModel.of(model.constant()))).isFalse();
        assertThat(format.writes(new GravityModel(model.constant().with(new Stokes(2)), List.of(), model.dataSpan())))
                .isFalse();
    }

    /** Orekit knows only the old header, so the rows get one. */
    @Test
    void orekitReadsTheRows() throws Exception {
        GravityModel model = estimate(TideSystem.ZERO_TIDE);
        String text = "FIRST" + " ".repeat(44) + "SHM    \nEARTH 3.986004415e14 6378136.3\n"
                + "SHM 20 20 1.0 fully normalized\n"
                + String.join("\n", rows(Files.readString(Fixtures.write(format, model, folder))));
        assertReads(new SHMFormatReader(".*", false, Fixtures.orekitTimeScales().getGPS()), text, model, 20);
    }

    @Test
    void icgemKeepsTheProcessingAndOrekitIgnoresIt() throws Exception {
        GravityModel model = estimate(TideSystem.ZERO_TIDE);
        Path file = Fixtures.write(new Icgem(), model, folder);
        GravityModel read = Fixtures.read(new Icgem(), file, GravityModel.class);
        assertThat(read.processing()).isEqualTo(PROCESSING);
        assertThat(read.constant().degree()).isEqualTo(30);
        assertReads(
                new ICGEMFormatReader(".*", false, Fixtures.orekitTimeScales().getGPS()),
                Files.readString(file),
                model,
                30);

        Files.writeString(file, Files.readString(file).replaceFirst("estimated_degree +20", "estimated_degree x"));
        Fixtures.assertRefused(new Icgem(), file, "estimated_degree");
    }

    private static void assertReads(PotentialCoefficientsReader reader, String text, GravityModel model, int degree)
            throws Exception {
        reader.loadData(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "field");
        assertThat(reader.getMaxAvailableDegree()).isEqualTo(degree);
        var read = reader.getProvider(true, degree, degree).onDate(AbsoluteDate.ARBITRARY_EPOCH);
        Stokes expected = model.constant().coefficients();
        for (int n = 0; n <= degree; n++) {
            for (int m = 0; m <= n; m++) {
                assertThat(read.getRawCnm(n, m)).isCloseTo(expected.c(n, m), within(1e-18));
                assertThat(read.getRawSnm(n, m)).isCloseTo(expected.s(n, m), within(1e-18));
            }
        }
    }
}

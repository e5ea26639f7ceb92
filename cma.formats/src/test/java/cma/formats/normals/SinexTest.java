package cma.formats.normals;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.estimation.FieldNormals;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.formats.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SinexTest {
    /** Of one coefficient, without the blocks that a refusal does not reach. */
    private static final String START = """
            %=SNX 2.02 CMA 00:000:00000 CMA 13:305:00000 13:335:00000 C 00002 2
            +FILE/COMMENT
             norm fully_normalized
            -FILE/COMMENT
            +SOLUTION/APRIORI
                 1 CN        2 --    0 13:312:00000 ---- 2 -4.84165000000000e-04 0.00000e+00
                 2 CN        2 --    0 13:327:00000 ---- 2 -4.84165000000000e-04 0.00000e+00
            """;

    private final Sinex format = new Sinex();

    @TempDir
    Path folder;

    @Test
    void refusesACoefficientAtTwoEpochs() throws IOException {
        Fixtures.assertRefused(
                format, Files.writeString(folder.resolve("twice"), START), "line 7", "both parameter 1 and 2");
    }

    @Test
    void writesFullCoefficientsAsTheEstimateAndKeepsTheWarning() throws IOException {
        Stokes start = new Stokes(3);
        start.set(2, 0, -4.8e-4, 0);
        Stokes solved = start.toDegree(3);
        solved.add(2, 0, 1e-10, 0);
        solved.add(3, 1, 0, 2e-9);
        Stokes sigmas = new Stokes(3);
        sigmas.set(2, 0, 1.5e-12, 0);
        sigmas.set(3, 1, 1e-11, 2.5e-11);
        GravityField apriori = new GravityField("start", Scale.STANDARD, TideSystem.ZERO_TIDE, start, Optional.empty());
        Epoch first = Epoch.of(LocalDate.of(2019, 7, 1));
        FieldNormals normals = new FieldNormals(
                apriori,
                3,
                IntStream.rangeClosed(0, 12).mapToObj(j -> new double[j + 1]).toArray(double[][]::new),
                100,
                new Span(first, first.plus(2 * Epoch.DAY)),
                Optional.of(new GravityModel(
                        new GravityField("end", Scale.STANDARD, TideSystem.ZERO_TIDE, solved, Optional.of(sigmas)),
                        List.of(),
                        Optional.empty(),
                        new GravityModel.Processing(OptionalInt.of(3), OptionalInt.of(3), List.of()))),
                List.of("gps a", "gps-b"));
        Path file = Fixtures.write(format, normals, folder);
        assertThat(Files.readAllLines(file))
                .allMatch(line -> line.length() <= 80)
                .containsSubsequence(
                        "+SOLUTION/ESTIMATE",
                        "     1 CN        2 --    0 19:183:00000 ---- 2 -4.79999900000000e-04 1.50000e-12",
                        "     8 SN        3 --    1 19:183:00000 ---- 1  2.00000000000000e-09 2.50000e-11",
                        "+SOLUTION/APRIORI",
                        "     1 CN        2 --    0 19:183:00000 ---- 2 -4.80000000000000e-04 0.00000e+00");
        assertThat(Fixtures.read(format, file, FieldNormals.class).reducedDynamic())
                .containsExactly("gps a", "gps-b");
    }

    @Test
    void statesTheNormAndRefusesAnother() throws IOException {
        FieldNormals real =
                Fixtures.read(format, Fixtures.real("normals/normals_swarm1_2013-11.snx.gz"), FieldNormals.class);
        assertThat(Files.readAllLines(Fixtures.write(format, real, folder))).contains(" norm fully_normalized");
        Path other = Files.writeString(folder.resolve("other"), START.replace("fully_", "un"));
        Fixtures.assertRefused(format, other, "line 3", "fully normalised");
    }
}

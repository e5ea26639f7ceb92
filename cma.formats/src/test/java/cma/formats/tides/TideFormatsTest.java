package cma.formats.tides;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.gravity.Dealiasing;
import cma.api.gravity.Doodson;
import cma.api.gravity.TideAtlas;
import cma.api.gravity.TideModel;
import cma.api.service.NoOptions;
import cma.formats.Fixtures;
import cma.formats.SampleContract;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the readers of GFZ's and TU Graz's tide files tell a recipe, and what they refuse. */
class TideFormatsTest {
    private static final Path S2 = Fixtures.fixture("tides/gfz-s2.asc");
    private static final Path LIST = Fixtures.fixture("tides/atlas-file-list.txt");
    private static final Doodson S5 = new Doodson(5, 5, -5, 0, 0, 0);
    private static final Doodson S6 = new Doodson(6, 6, -6, 0, 0, 0);

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("file"), text);
    }

    @Test
    void aTideFileOfGfzIsNoDailyFile() throws IOException {
        assertThat(new Aod1bFormat().recognizes(TestFile.of(S2, new Aod1bFormat())))
                .isFalse();
        assertThat(Fixtures.read(new Aod1bTides(), S2, TideModel.class)
                        .summary()
                        .toString())
                .contains("model=AOD1B", "kind=atmosphere", "waves=[S2]");
        String text = Files.readString(S2);
        assertThat(Fixtures.read(new Aod1bTides(), file(text.replace(": ATM", ": OCN")), TideModel.class)
                        .kind())
                .isEqualTo(TideModel.Kind.OCEAN_RESPONSE);
        Fixtures.assertRefused(new Aod1bTides(), file(text.replace(": S2", ": X9")), "'X9'", "R3");
        Fixtures.assertRefused(
                new Aod1bTides(), file(text.substring(0, text.indexOf("DATA SET 02"))), "type sin", "cut short");
    }

    @Test
    void aDailyFileTellsItsRelease() {
        Path real = Fixtures.real("tides/AOD1B_2026-01-01_degree2_extract_07.asc");
        assertThat(Fixtures.read(new Aod1bFormat(), real, Dealiasing.class).summary())
                .containsEntry("release", 7)
                .containsEntry("holds-atmospheric-tides", false);
    }

    @Test
    void doodsonCodesMayHaveLetters() throws IOException {
        Path file = file("""
                (unit = 10^-11)
                Doodson Darw l m DelC+ DelS+ DelC- DelS-
                5a0.555 s5 2 2 1 0 0 0
                6bz.555 s6 2 2 1 0 0 0
                """);
        assertThat(Fixtures.read(new IersTides(), file, TideModel.class).waves())
                .extracting(TideModel.Wave::multipliers)
                .containsExactly(S5, S6);
        assertThat(S6).hasToString("6bz.555");
    }

    @Test
    void theThreeTablesOfAnAtlasAreToldApart() throws IOException {
        TideAtlasFormat format = new TideAtlasFormat();
        TideAtlas.FileList list = Fixtures.read(format, LIST, TideAtlas.FileList.class);
        assertThat(list.summary().toString()).contains("model=TiME22_ATM", "kind=atmosphere", "waves=[s2, s5, s6]");
        assertThat(list.waves()).extracting(TideAtlas.Entry::multipliers).containsExactly(Doodson.of(273555), S5, S6);
        assertThat(Fixtures.read(format, file(" 5 5 -5 0 0 0\n 6 6 -6 0 0 0\n"), TideAtlas.DoodsonMatrix.class)
                        .lines())
                .containsExactly(S5, S6);
        String matrix = "1.0e+00 -9.2e-03 0.0e+00\n0.0e+00 3.1e-03 1.0e+00\n";
        assertThat(Fixtures.read(format, file(matrix), TideAtlas.AdmittanceMatrix.class)
                        .rows()
                        .get(1))
                .containsExactly(0.0, 3.1e-3, 1.0);
        Fixtures.assertRefused(format, file(matrix + "0.0e+00 1.0e+00\n"), "line 3", "3 numbers");
        assertThat(format.recognizes(TestFile.of(file("54650.0 1.0 2.0 3.0\n"), format)))
                .isFalse();
    }

    @Nested
    class OfGfz extends SampleContract<NoOptions> {
        OfGfz() {
            super(new Aod1bTides(), new NoOptions(), () -> S2);
        }
    }

    @Nested
    class OfAtlas extends SampleContract<NoOptions> {
        OfAtlas() {
            super(new TideAtlasFormat(), new NoOptions(), () -> LIST);
        }
    }
}

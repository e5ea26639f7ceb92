package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables, archives, folders and unknown files on the command line. */
class InspectTest {
    private static final String ROWS = "60311.0,7e6,0,0\n60311.5,0,7e6,0\n";

    @TempDir
    Path folder;

    private Path table;

    @BeforeEach
    void writeTable() throws IOException {
        table = Files.writeString(folder.resolve("orbit.csv"), "mjd,x,y,z\n" + ROWS);
    }

    private Path zip(String... members) throws IOException {
        Path archive = folder.resolve("day.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (String member : members) {
                zip.putNextEntry(new ZipEntry(member));
                zip.write(member.endsWith(".csv") ? Files.readAllBytes(table) : new byte[] {1});
            }
        }
        return archive;
    }

    @Test
    void listsAnArchiveAndAFolder() throws IOException {
        Path archive = zip("a.csv", "b.rpt", "__MACOSX/._a.csv");
        assertThat(Cma.run("inspect", archive).out())
                .containsPattern("a.csv +table +orbit +unnamed +2024-01-02T00:00:00 +2024-01-02T12:00:00 +2\n")
                .containsPattern("b.rpt +not read");
        JsonNode listing = Cma.runIn(folder, List.of("inspect", ".", "--json")).json();
        assertThat(listing.findValuesAsText("member")).containsExactly("day.zip/a.csv", "day.zip/b.rpt", "orbit.csv");
        assertThat(listing.at("/files/0/records").intValue()).isEqualTo(2);
        assertThat(listing.at("/files/1/problem").asText()).contains("none of the installed formats");
    }

    @Test
    void anArchiveOfOneFileStandsForIt() throws IOException {
        JsonNode facts = Cma.run("inspect", zip("a.csv", "._a.csv"), "--json").json();
        assertThat(facts.get("format").asText()).isEqualTo("table");
    }

    @Test
    void convertsATableWithoutHeader() throws IOException {
        Path bare = Files.writeString(folder.resolve("bare"), ROWS);
        assertThat(Cma.run("inspect", bare).err()).contains("--input-format");
        String format = "{ type = \"table\", columns = [\"mjd\", \"x\", \"y\", \"z\"] }";
        JsonNode facts = Cma.run("convert", bare, folder.resolve("a.sp3.bz2"), "--input-format", format, "--json")
                .json();
        assertThat(facts.get("format").asText()).isEqualTo("sp3");
        assertThat(facts.get("records").intValue()).isEqualTo(2);
    }

    @Test
    void saysWhyACelestialOrbitIsNoSp3() {
        String format = "{ type = \"table\", frame = \"celestial\" }";
        assertThat(Cma.run("convert", table, folder.resolve("a.sp3"), "--input-format", format)
                        .err())
                .contains("written Earth-fixed", "frames are not converted");
    }

    @Test
    void offersTheNearestNames() {
        assertThat(Cma.run("inspect", table, "--input-format", "tabel").err())
                .contains("Did you mean 'table'?", "'cma services file-format'")
                .hasSizeLessThan(250);
        assertThat(Cma.run("services", "file-format").out()).contains("icgem").doesNotContain("force-model");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<!DOCTYPE html><title>404 Not Found</title> | web page (HTML) with the title '404 Not Found'",
                "<?xml version='1.0'?><Bulletin xmlns='http://www.example.org/a'/> | <Bulletin> from example.org",
                "Ice mass by basin | It starts with 'Ice mass by basin'"
            })
    void saysWhatAnUnknownFileIs(String text, String words) throws IOException {
        Files.writeString(folder.resolve("odd"), text);
        assertThat(Cma.runIn(folder, List.of("inspect", "odd")).err())
                .contains(words)
                .hasSizeLessThan(250);
    }
}

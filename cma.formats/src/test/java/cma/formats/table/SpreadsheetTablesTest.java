package cma.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.testkit.DamagedFiles;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One orbit of three rows, as spreadsheets and people write it. */
class SpreadsheetTablesTest {
    private static final Epoch START = Epoch.of(LocalDate.of(2024, 1, 2));
    private static final String COLUMNS = "iso x y z skip sigma";
    private static final String HEADER = "time,x,y,z,note,sigma\n";
    private static final String ROW = "2024-01-02T00:0@:00,7000000.5,-2000.25,30.125,3,0.025\n";
    private static final String PLAIN = HEADER + rows(ROW);

    private final PositionTable format = new PositionTable();

    @TempDir
    Path folder;

    private static String rows(String row) {
        return IntStream.range(0, 3).mapToObj(i -> row.replace("@", "" + i)).collect(Collectors.joining());
    }

    private static PositionTable.Options options(String columns, int headerLines) {
        return new PositionTable.Options(
                Stream.of(columns.split(" ", -1))
                        .filter(name -> !name.isEmpty())
                        .map(name -> Column.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList(),
                PositionTable.Length.M,
                Frame.EARTH_FIXED,
                PositionTable.TimeScale.GPS,
                headerLines,
                Orbit.Kind.UNKNOWN);
    }

    private TestFile file(String text, String columns) throws IOException {
        return TestFile.of(Files.writeString(folder.resolve("table"), text), format, options(columns, 0));
    }

    private static void assertTheOrbit(TestFile file) {
        Orbit orbit = file.read(Orbit.class);
        assertThat(orbit.epochs()).containsExactly(START, START.plus(60), START.plus(120));
        assertThat(orbit.points()).allSatisfy(point -> {
            assertThat(point.position().distance(new Vector3D(7000000.5, -2000.25, 30.125)))
                    .isLessThan(1e-8);
            assertThat(Math.sqrt(point.covariance().orElseThrow().xx())).isCloseTo(0.025, within(1e-15));
        });
    }

    static Stream<String> soundTables() {
        String tabs = PLAIN.replace(',', '\t');
        String german = PLAIN.replace(',', ';').replace('.', ',');
        return Stream.of(
                PLAIN,
                PLAIN.strip(),
                PLAIN.replace(",3,", ",\"3,7,9\","),
                PLAIN.replace(",3,", ",,"),
                PLAIN.replace(",3,", ",\"two\nlines\","),
                PLAIN.replaceFirst(",3,", ",good; checked,"),
                PLAIN.replace(",3,", ",good; checked,"),
                PLAIN.replace(",", ", "),
                PLAIN.replaceAll("(?m)^(.+)$", "\"$1\""),
                PLAIN.replaceAll("[^,\n]+", "\"$0\""),
                PLAIN + ",,,,,\n,,,,,\n",
                "Orbit 2,2024,1,2\n,,,,,\n" + PLAIN,
                "# " + PLAIN,
                HEADER + ROW.replace('@', '0') + HEADER + ROW.replace('@', '1') + ROW.replace('@', '2'),
                PLAIN.replace("sigma", "sigma,remark").replace("0.025\n", "0.025,\"a\nb\"\n"),
                tabs.replace("\t3\t", "\tGRACE 1\t"),
                tabs.replace("\t3\t", "\t\t").replace("\n", "\t9\n"),
                tabs.replace("\t", "\t\t"),
                tabs.replace('.', ','),
                german,
                german.replace("7000000,5", "7.000.000,5").replace("2000,25", "2.000,25"),
                german.replace("2024-01-02T", "02.01.2024 "),
                german.replace(';', ' '),
                PLAIN.replace(",", "   ").replace(" 3 ", " \"GRACE 1\" "),
                PLAIN.replace("7000000.5", "\"7,000,000.5\""));
    }

    @ParameterizedTest
    @MethodSource("soundTables")
    void readsByColumnsAndByHeader(String text) throws IOException {
        for (String columns : List.of(COLUMNS, "")) {
            TestFile file = file(text, columns);
            assertThat(format.recognizes(file)).isTrue();
            assertTheOrbit(file);
            assertThat(file.warnings()).isEmpty();
        }
    }

    @Test
    void readsDateAndTimeInOneCellAsTwoColumns() throws IOException {
        String row = ROW.replace('T', ' ');
        for (String text : List.of(
                row.replace(',', '\t'), "\"" + row.replaceFirst(",", "\" ").replace(',', ' '))) {
            assertTheOrbit(file(rows(text), "date time x y z skip sigma"));
        }
        assertTheOrbit(file((HEADER + rows(row)).replace(',', ' '), ""));
    }

    static Stream<Arguments> oddTables() {
        String gap = "2024-01-01T23:59:00,,,,,\n";
        return Stream.of(
                Arguments.of(PLAIN.replace("x,y", "y,x"), "column 2 is headed 'y' but read as x"),
                Arguments.of(PLAIN.replace("note,sigma", "sigma,pdop"), "column 6 is headed 'pdop'"),
                Arguments.of(PLAIN.replace("time", "time_utc"), "give time-scale = \"utc\""),
                Arguments.of(PLAIN.replace(",x,", ",x_eci,"), "give frame = \"celestial\""),
                Arguments.of(PLAIN.replace("x,y,z", "x (km),y (km),z (km)"), "another unit"),
                Arguments.of(PLAIN.replace("sigma", "sigma [mm]").replace("0.025", "25"), "'sigma [mm]'"),
                Arguments.of(HEADER + ",m,m,m,,cm\n" + rows(ROW.replace("0.025", "2.5")), "'sigma cm'"),
                Arguments.of(PLAIN.replaceFirst("025\n", "025,7\n"), "6 cells of the header: 1, in line 2"),
                Arguments.of(HEADER + gap + rows(ROW), "taken as gaps: 1, in line 2"),
                Arguments.of(
                        rows(ROW.replace(",3,", ",,").replace("\n", ",9\n")).replace(',', '\t'), "two tabs"),
                Arguments.of(
                        ROW.replace('@', '1') + ROW.replace('@', '0') + ROW.replace('@', '2'),
                        "sorted by time: 1, in line 2"));
    }

    @ParameterizedTest
    @MethodSource("oddTables")
    void warnsOnce(String text, String words) throws IOException {
        TestFile file = file(text, COLUMNS);
        assertTheOrbit(file);
        assertThat(file.warnings()).singleElement().asString().contains(words);
    }

    static Stream<Arguments> badTables() {
        return Stream.of(
                Arguments.of(rows(ROW.replace(",0.025", "")), "line 1: expected sigma in column 6"),
                Arguments.of(
                        PLAIN.replace("0.025", ",9").replace("sigma", "sigma,n").replace(',', '\t'),
                        "line 2: expected sigma"),
                Arguments.of(
                        PLAIN.replaceFirst("30.125", "\"30,125\""),
                        "line 2: expected z in column 4, a number with a decimal point"),
                Arguments.of(PLAIN.replace("2024-01-02T", "01/02/2024 "), "line 2: the date does not tell"),
                Arguments.of(PLAIN.replaceFirst(",3,", ",\"3,"), "line 3: a quote above"),
                Arguments.of(PLAIN + PLAIN.replace("x,y", "y,x"), "line 5: a second header"),
                Arguments.of(PLAIN.replace("2024-01-02T00:01:00", "#N/A"), "line 3: expected a time"),
                Arguments.of(PLAIN.substring(0, PLAIN.length() - 2), "line 4: the last line stops short"));
    }

    @ParameterizedTest
    @MethodSource("badTables")
    void namesTheLine(String text, String words) {
        assertThatThrownBy(() -> file(text, COLUMNS).read(Orbit.class))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void followsTheHeaderWhereNoColumnsAreGiven() throws IOException {
        Orbit orbit = file("Y_ECI [km];X_ECI [km];Z_ECI [km];Time (UTC)\n1;7000;2;2024-01-02 00:00:00\n", "")
                .read(Orbit.class);
        assertThat(orbit.frame()).isEqualTo(Frame.CELESTIAL);
        assertThat(orbit.points()).containsExactly(new Orbit.Point(START.plus(18), new Vector3D(7e6, 1000, 2000)));
    }

    @Test
    void locatesAnAmbiguousDateUnderAHeader() throws IOException {
        TestFile file = file(PLAIN.replace("2024-01-02T", "01/02/2024 "), "");
        assertThat(format.recognizes(file)).isTrue();
        assertThatThrownBy(() -> file.read(Orbit.class)).hasMessageContaining("line 2: the date does not tell");
    }

    @Test
    void asksForTheColumnsOfATableWithoutHeader() throws IOException {
        TestFile file = file(rows(ROW), "");
        assertThat(format.recognizes(file)).isFalse();
        assertThat(format.whyNotRead(file).orElseThrow()).contains("--input-format");
        assertThatThrownBy(() -> file.read(Orbit.class)).hasMessageContaining("no header names");
    }

    @Test
    void warnsOfRowsAmongTheHeaderLinesAndOfVelocitiesInAnotherUnit() throws IOException {
        Path path = Files.writeString(folder.resolve("table"), rows("2024-01-02T00:0@:00 7e6 @50000 0 0 1.667 0\n"));
        TestFile file = TestFile.of(path, format, options("iso x y z vx vy vz", 1));
        assertThat(file.read(Orbit.class).points()).hasSize(2);
        assertThat(String.join("\n", file.warnings())).contains("header-lines passes over: 1", "multiplied by 1000");
    }

    @Test
    void givesAResultOrALocatedErrorForDamagedFiles() throws IOException {
        Path quoted = Files.writeString(folder.resolve("quoted"), "Title\n" + PLAIN.replace(",3,", ",\"3,7\","));
        DamagedFiles.check(format, options(COLUMNS, 0), quoted, folder);
        Path tabs = Files.writeString(
                folder.resolve("tabs"),
                "mjd\tx [km]\ty [km]\tz [km]\tvx\tvy\tvz\tsigma\n"
                        + rows("60311,00@\t7000,5\t@00,5\t1,5\t0\t1,16\t0\t2,5e-5\n"));
        DamagedFiles.check(format, options("", 0), tabs, folder);
    }
}

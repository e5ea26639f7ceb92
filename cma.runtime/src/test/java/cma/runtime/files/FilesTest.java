package cma.runtime.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cma.api.data.FileFormat;
import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.gravity.GravityModel;
import cma.api.job.Workspace;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.runtime.options.Toml;
import cma.runtime.services.Installed;
import cma.runtime.services.Registry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    private static final LocalDate DAY = LocalDate.of(2014, 1, 15);

    private final Words format = new Words();
    private Path folder;
    private FileStore store;
    private FileOptions options;

    @BeforeEach
    void start(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("runs [old]"));
        Installed installed = new Installed(FileFormat.class, "words", "test", "1", format);
        store = new FileStore(new Registry(List.of(installed), Optional.empty(), Map.of()), folder, null);
        options = new FileOptions(store, folder);
        options.during(days(0, 3));
    }

    private static Span days(int from, int to) {
        return new Span(Epoch.of(DAY.plusDays(from)), Epoch.of(DAY.plusDays(to)));
    }

    private Path day(int offset) throws IOException {
        return Files.writeString(folder.resolve("a_" + DAY.plusDays(offset) + ".txt"), "days\n" + DAY.plusDays(offset));
    }

    private InputFiles files(String pattern) {
        return options.files(List.of(options.path(pattern, false)));
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private Words.Days read(byte[] bytes) throws IOException {
        return store.file(Files.write(folder.resolve("data"), bytes)).read(Words.Days.class);
    }

    @Test
    void aMissingDayGivesNoFile() throws IOException {
        List<Path> present = List.of(day(0), day(2));
        InputFiles files = files("*_{date}.txt");
        assertThat(files.covering(days(0, 3))).extracting(InputFile::path).isEqualTo(present);
        assertThat(files.covering(days(1, 2))).isEmpty();
    }

    @Test
    void aPathThatMatchesNothingIsRefused() throws IOException {
        day(3);
        assertThatThrownBy(() -> files("a_{date}.txt")).hasMessageContainingAll("a_2014-01-15.txt", "to 2014-01-17");
        assertThatThrownBy(() -> files("*.sp3")).hasMessageContaining("no file matches *.sp3");
        assertThatThrownBy(() -> files("[a.sp3")).hasMessageContaining("no valid glob");
    }

    @Test
    void aGlobLeavesOutFilesOfAnotherTime() throws IOException {
        day(0);
        Path second = day(1);
        InputFiles files = files("a_*.txt");
        assertThat(files.covering(days(1, 2))).extracting(InputFile::path).containsExactly(second);
    }

    @Test
    void unpacksByContent() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("inner"));
            zip.write(gzip("days\n" + DAY));
        }
        assertThat(read(bytes.toByteArray()).epochs()).containsExactly(Epoch.of(DAY));
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes.toByteArray(), 50)))
                .hasMessageContaining("data: the packed file is cut");
    }

    @Test
    void aCutGzipIsNamedEvenIfTheReaderStopsBeforeTheCut() throws IOException {
        byte[] whole = gzip("days\n" + DAY + "\n".repeat(1_000_000));
        for (int length : new int[] {5, 40, whole.length - 3}) {
            assertThatThrownBy(() -> read(Arrays.copyOf(whole, length)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("data: the packed file is cut short");
        }
    }

    @Test
    void namesWhatAFileHoldsAndWhatWasNeeded() throws IOException {
        InputFile file = store.file(day(0));
        assertThatThrownBy(() -> file.read(GravityModel.class))
                .hasMessageContainingAll(file.name(), "holds days", "gravity model");
        assertThatThrownBy(() -> read(new byte[] {1}))
                .hasMessageContaining("none of the installed formats. Check that");
    }

    @Test
    void threadsShareOneRead() throws IOException {
        Path file = day(0);
        IntStream.range(0, 64).parallel().forEach(i -> store.file(file).read(Words.Days.class));
        assertThat(format.reads).hasValue(1);
    }

    @Test
    void theCacheForgetsWhatWasUsedLongestAgo() {
        RecentlyRead<String, String> cache = new RecentlyRead<>(2);
        Stream.of("a", "b", "a", "c").forEach(key -> cache.get(key, () -> "first"));
        assertThat(cache.get("a", () -> "again")).isEqualTo("first");
        assertThat(cache.get("b", () -> "again")).isEqualTo("again");
    }

    @Test
    void provenanceHasTheChecksumOfFips180() throws IOException {
        store.text(Files.writeString(folder.resolve("abc"), "abc"));
        assertThat(store.provenance().inputs().get(0))
                .containsEntry("bytes", 3L)
                .containsEntry("sha256", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    @Test
    void aFailedWriteLeavesTheOldFile() {
        Workspace workspace = new FileWorkspace(store);
        Path file = folder.resolve("out/a.json");
        workspace.writeJson(file, List.of(Double.NaN, 1));
        assertThatThrownBy(() -> workspace.write(file, out -> {
                    out.write(1);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("a.json cannot be written: No space left");
        assertThat(file).content().isEqualToIgnoringWhitespace("[null, 1]");
        assertThat(folder.resolve("out").toFile().list()).containsExactly("a.json");
    }

    @Test
    void aWrittenJobNamesItsOwnFilesRelatively() {
        Path job = folder.resolve("sim/job.toml");
        new FileWorkspace(store)
                .writeJob(job, "", Map.of("in", folder.resolve("sim/data/{date}.sp3"), "out", folder.resolve("x")));
        assertThat(Toml.parse(store.text(job), ""))
                .isEqualTo(Map.of(
                        "in", "data/{date}.sp3", "out", folder.resolve("x").toString()));
    }
}

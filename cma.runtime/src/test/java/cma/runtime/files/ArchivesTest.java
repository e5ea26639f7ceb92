package cma.runtime.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cma.api.data.FileFormat;
import cma.api.data.InputFile;
import cma.api.job.Log;
import cma.api.service.InputException;
import cma.api.service.ServiceException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.runtime.services.Installed;
import cma.runtime.services.Registry;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
    private static final LocalDate DAY = LocalDate.of(2014, 1, 15);
    private static final byte[] TEXT = ("days\n" + DAY).getBytes(StandardCharsets.UTF_8);

    private final Words format = new Words();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Log log = (Log) Proxy.newProxyInstance(
            Log.class.getClassLoader(),
            new Class<?>[] {Log.class},
            (self, warn, message) -> warnings.add((String) message[0]));
    private Path folder;
    private FileStore store;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        Installed words = new Installed(FileFormat.class, "words", "test", "1", format);
        store = new FileStore(new Registry(List.of(words), Optional.empty(), Map.of()), folder, log);
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    private static byte[] tar(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            for (String name : names) {
                byte[] content = name.endsWith(".gz") ? gzip(TEXT) : TEXT;
                TarArchiveEntry entry = new TarArchiveEntry(name);
                entry.setSize(content.length);
                entry.setModTime(0);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        }
        return gzip(bytes.toByteArray());
    }

    private static byte[] zip(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(TEXT);
            }
        }
        return bytes.toByteArray();
    }

    /** Unix compress of a text without a repeated pair: each byte is a code of nine bits, lowest bit first. */
    private static byte[] compress() {
        BitSet bits = BitSet.valueOf(new byte[] {0x1f, (byte) 0x9d, (byte) 0x90});
        for (int i = 0; i < 8 * TEXT.length; i++) {
            bits.set(24 + i / 8 * 9 + i % 8, ((TEXT[i / 8] >> (i % 8)) & 1) == 1);
        }
        return Arrays.copyOf(bits.toByteArray(), 3 + (9 * TEXT.length + 7) / 8);
    }

    private List<Epoch> read(String name, byte[] bytes, String member) throws IOException {
        return store.file(Files.write(folder.resolve(name), bytes).resolve(member))
                .read(Words.Days.class)
                .epochs();
    }

    @Test
    void readsUnixCompressAndTheOnlyMember() throws IOException {
        assertThat(read("z", compress(), "")).containsExactly(Epoch.of(DAY));
        assertThat(read("tar", tar("._a", "a.gz"), "")).containsExactly(Epoch.of(DAY));
    }

    @Test
    void aPatternReachesIntoDailyArchives() throws IOException {
        Path archive = Files.write(folder.resolve("grace_" + DAY + ".tgz"), tar("d/GNV.dat", "../KBR.dat.gz"));
        FileOptions options = new FileOptions(store, folder);
        List<InputFile> files = options.files(List.of(options.path("grace_{date}.tgz/KBR*", false)))
                .covering(new Span(Epoch.of(DAY), Epoch.of(DAY.plusDays(2))));
        assertThat(files).extracting(InputFile::path).containsExactly(archive.resolve("KBR.dat.gz"));
        assertThat(files.get(0).read(Words.Days.class).epochs()).containsExactly(Epoch.of(DAY));
        assertThat(store.provenance().inputs().get(0)).containsEntry("path", archive.toString());
    }

    @Test
    void threadsThatReadAllMembersUnpackTheArchiveOnce() throws Exception {
        byte[] bytes = tar("a", "b.gz", "c", "d", "e");
        Path archive = Files.write(folder.resolve("day.tgz"), bytes);
        for (int pass = 0; pass < 3; pass++) {
            assertThat(Matches.within(archive).parallelStream()
                            .map(member -> store.file(member).read(Words.Days.class)))
                    .hasSize(5)
                    .containsOnly(new Words.Days(List.of(Epoch.of(DAY))));
        }
        assertThat(Archive.passes(archive)).isEqualTo(1);
        assertThat(format.reads).hasValue(5);
        assertThat(store.provenance().inputs().get(0))
                .containsEntry("bytes", (long) bytes.length)
                .containsEntry(
                        "sha256",
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
    }

    @Test
    void aMemberThatNoJobNamedCostsOneMorePass() throws IOException {
        Path file = Files.write(folder.resolve("day.tgz"), tar("KBR", "IMU", "GPS"));
        StreamedArchive archive =
                new StreamedArchive(file, new Packing("day", 1, false), name -> Glob.matches("K*", name));
        for (String member : List.of("KBR", "IMU", "GPS", "KBR")) {
            try (InputStream in = archive.open(member)) {
                assertThat(in).hasBinaryContent(TEXT);
            }
            assertThat(archive.passes()).isLessThanOrEqualTo(2);
        }
        assertThat(archive.passes()).isEqualTo(2);
    }

    @Test
    void withoutScratchSpaceEachMemberIsUnpackedByItself() throws IOException {
        String before =
                System.setProperty("java.io.tmpdir", folder.resolve("none").toString());
        try {
            assertThat(read("day.tgz", tar("a", "b.gz"), "b.gz")).containsExactly(Epoch.of(DAY));
            assertThat(Archive.passes(folder.resolve("day.tgz"))).isGreaterThan(1);
        } finally {
            System.setProperty("java.io.tmpdir", before);
        }
    }

    @Test
    void aCutArchiveGivesItsWholeMembersAndNamesTheDamage() throws IOException {
        byte[] plain = new GZIPInputStream(new ByteArrayInputStream(tar("a", "b", "c"))).readAllBytes();
        byte[] zip = zip("a", "b", "c");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        GZIPOutputStream unfinished = new GZIPOutputStream(packed, true);
        unfinished.write(plain, 0, 5 * 512 + 4);
        unfinished.flush();
        Map<String, byte[]> cuts = Map.of(
                "cut.tar", Arrays.copyOf(plain, 5 * 512 + 4),
                "cut.tgz", packed.toByteArray(),
                "cut.zip",
                        Arrays.copyOf(
                                zip, new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\003\004") + 35));
        for (String name : cuts.keySet()) {
            warnings.clear();
            assertThat(read(name, cuts.get(name), "b")).containsExactly(Epoch.of(DAY));
            assertThat(warnings).singleElement().asString().startsWith(name + ": the archive is cut short in c,");
            Path archive = folder.resolve(name);
            assertThat(Matches.within(archive))
                    .containsExactly(archive.resolve("a"), archive.resolve("b"), archive.resolve("c"));
            assertThatThrownBy(() -> store.file(archive.resolve("c")))
                    .hasMessageContaining("is lost, as the archive is cut");
        }
        warnings.clear();
        assertThat(read("between.tar", Arrays.copyOf(plain, 4 * 512), "b")).containsExactly(Epoch.of(DAY));
        assertThat(warnings).singleElement().asString().contains("the 2 files before the cut");
        store.beStrict(true);
        assertThatThrownBy(() -> read("strict", packed.toByteArray(), "a")).hasMessageContaining("cut short in c");
    }

    @Test
    void anUnclearMemberIsRefused() {
        assertThatThrownBy(() -> read("two", zip("a", "b"), "")).hasMessageContainingAll("two/a", "holds a, b.");
        assertThatThrownBy(() -> read("same", tar("x/a", "y/a"), "a")).hasMessageContaining("several files");
        assertThatThrownBy(() -> read("other", tar("a"), "b")).hasMessageContaining("does not exist");
    }

    @Test
    void refusesWhatPassesALimit() {
        assertThatThrownBy(() -> read("deep", gzip(gzip(gzip(gzip(TEXT)))), ""))
                .hasMessageContaining("more than 3 times");
        byte[] large = new byte[65 << 20];
        Arrays.fill(large, (byte) '\n');
        System.arraycopy(TEXT, 0, large, 0, TEXT.length);
        assertThatThrownBy(() -> read("large", gzip(large), "")).hasMessageContaining("200 times its size");
    }

    @Test
    void aDamagedArchiveGivesItsContentOrNamesTheFile() throws IOException {
        Random random = new Random(9);
        List<byte[]> samples = List.of(tar("a", "b.gz"), zip("a", "b"));
        for (int trial = 0; trial < 200; trial++) {
            byte[] whole = samples.get(trial % 2);
            int at = random.nextInt(whole.length);
            byte[] bytes = Arrays.copyOf(whole, random.nextBoolean() ? at + 1 : whole.length);
            bytes[at] = (byte) random.nextInt(256);
            try {
                assertThat(read("trial" + trial, bytes, "a")).containsExactly(Epoch.of(DAY));
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("trial" + trial);
            } catch (ServiceException e) {
                // The test's format fails on a wrong date, but closing its stream must have found the damage.
                assertThat(e.getCause().getSuppressed()).hasAtLeastOneElementOfType(InputException.class);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16", "x-UTF-16LE-BOM"})
    void readsAJobInAnyEncoding(String encoding) throws IOException {
        String job = "sigma = \"1 µm\"\r\n";
        assertThat(store.text(Files.writeString(folder.resolve("job"), job, Charset.forName(encoding))))
                .isEqualTo(job);
    }
}

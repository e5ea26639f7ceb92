package cma.runtime.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.job.Log;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.runtime.services.Installed;
import cma.runtime.services.Registry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedArchivesTest {
    private static final String TEXT =
            new Random(1).ints(100).mapToObj(Integer::toString).collect(Collectors.joining("\n", "text\n", "\n"));
    private static final byte[] BYTES = TEXT.getBytes(StandardCharsets.UTF_8);

    private Path folder;
    private FileStore store;

    private record Text(String text) implements Dataset {
        @Override
        public Map<String, Object> summary() {
            return Map.of("content", "text");
        }
    }

    private static final class TextFormat implements FileFormat<NoOptions> {
        @Override
        public boolean recognizes(Source source) {
            return source.head()[0] == 't';
        }

        @Override
        public Dataset read(Source source, NoOptions options) throws IOException {
            try (InputStream in = source.open()) {
                return new Text(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
    }

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        Log silent = (Log) Proxy.newProxyInstance(
                Log.class.getClassLoader(), new Class<?>[] {Log.class}, (self, method, arguments) -> null);
        Installed text = new Installed(FileFormat.class, "text", "test", "1", new TextFormat());
        store = new FileStore(new Registry(List.of(text), Optional.empty(), Map.of()), folder, silent);
    }

    @AfterEach
    void release() {
        Sources.releaseArchives();
    }

    /** @param layers from the inside out, such as {@code tar.bz2} */
    private static byte[] packed(String layers, String... members) throws IOException {
        byte[] content = BYTES;
        for (String layer : layers.split("\\.", -1)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream out = switch (layer) {
                case "gz" -> new GZIPOutputStream(bytes);
                case "bz2" -> new BZip2CompressorOutputStream(bytes, 1);
                case "zip" -> new ZipOutputStream(bytes);
                default -> new TarArchiveOutputStream(bytes);
            }) {
                write(content, out, members);
            }
            content = bytes.toByteArray();
        }
        return content;
    }

    private static void write(byte[] content, OutputStream out, String... members) throws IOException {
        if (out instanceof ZipOutputStream zip) {
            for (String member : members) {
                ZipEntry entry = new ZipEntry(member);
                entry.setTime(1_500_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(content);
            }
        } else if (out instanceof TarArchiveOutputStream tar) {
            for (String member : members) {
                TarArchiveEntry entry = new TarArchiveEntry(member);
                entry.setSize(content.length);
                entry.setModTime(0);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        } else {
            out.write(content);
        }
    }

    private String read(Path path) {
        return store.file(path).read(Text.class).text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bz2", "tar.bz2", "bz2.zip", "zip", "tar.gz"})
    void readsTheOnlyFileBesideThoseOfMacOs(String layers) throws IOException {
        byte[] bytes = packed(layers, "d/._a", "d/a", "__MACOSX/d/._a", "__MACOSX/d/b");
        assertThat(read(Files.write(folder.resolve("packed"), bytes))).isEqualTo(TEXT);
    }

    @Test
    void globsAndFoldersPassOverTheFilesOfMacOs() throws IOException {
        for (String name : List.of("d/a", "d/._a", "__MACOSX/a")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.write(folder.resolve(name), BYTES);
        }
        assertThat(Glob.files(folder.resolve("*/*a"))).containsExactly(folder.resolve("d/a"));
        assertThat(FolderFiles.below(folder, below -> false, (path, words) -> {}))
                .containsExactly(folder.resolve("d/a"));
    }

    @Test
    void callsACutBzip2Cut() throws IOException {
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(packed("bz2"), 200));
        assertThatThrownBy(() -> read(cut)).hasMessageContaining("cut: the packed file is cut short");
    }

    /** A plain tar has no checksum of its content. All others must give the true bytes, or none. */
    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "zip", "tar", "tar.gz", "tar.bz2"})
    void givesTheContentOrNamesTheFile(String layers) throws IOException {
        byte[] sound = packed(layers, "a", "b");
        for (int seed = 0; seed < Integer.getInteger("cma.damage.trials", 150); seed++) {
            Random random = new Random(seed * 7919L);
            int at = random.nextInt(sound.length);
            boolean cut = random.nextInt(3) == 0;
            byte[] bytes = Arrays.copyOf(sound, cut ? at : sound.length);
            if (!cut) {
                bytes[at] = (byte) random.nextInt(256);
            }
            String name = "damaged-" + seed;
            Path file = Files.write(folder.resolve(name), bytes);
            try {
                for (Path path : Matches.within(file)) {
                    String text = read(path);
                    assertThat(text.equals(TEXT) || (layers.equals("tar") && !cut))
                            .as("the content of %s", name)
                            .isTrue();
                }
            } catch (InputException e) {
                assertThat(e).hasMessageContaining(name);
            }
            Sources.releaseArchives();
        }
    }
}

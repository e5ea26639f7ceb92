package cma.testkit;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.FormatChoice;
import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.data.Source;
import cma.api.service.NoOptions;
import cma.api.time.Span;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** A file for a test of a reader or a model, outside Felix: a {@link Source}, and an {@link InputFile} in one format. */
public final class TestFile implements Source, InputFile {

    private final Path path;
    private final Reader reader;
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @FunctionalInterface
    private interface Reader {
        Dataset read(Source source) throws IOException;
    }

    private TestFile(Path path, Reader reader) {
        this.path = path;
        this.reader = reader;
    }

    /** A file that the format reads. One whose name ends in {@code .gz} is unpacked. */
    public static <O extends Record> TestFile of(Path path, FileFormat<O> format, O options) {
        return new TestFile(path, source -> format.read(source, options));
    }

    public static TestFile of(Path path, FileFormat<NoOptions> format) {
        return of(path, format, new NoOptions());
    }

    /** A file that exists only as its content. */
    public static TestFile holding(String name, Dataset content) {
        return new TestFile(Path.of(name), source -> content);
    }

    /** An option that names these files for every span. */
    public static InputFiles all(InputFile... files) {
        return new InputFiles() {
            @Override
            public List<InputFile> covering(Span span) {
                return List.of(files);
            }

            @Override
            public InputFiles as(FormatChoice format) {
                return this;
            }

            @Override
            public String pattern() {
                return Stream.of(files).map(InputFile::name).collect(Collectors.joining(", "));
            }
        };
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public <T extends Dataset> T read(Class<T> content) {
        try {
            return content.cast(reader.read(this));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public byte[] head() {
        try (InputStream in = open()) {
            return in.readNBytes(1 << 16);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public InputStream open() throws IOException {
        InputStream in = Files.newInputStream(path);
        return new BufferedInputStream(name().endsWith(".gz") ? new GZIPInputStream(in) : in);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}

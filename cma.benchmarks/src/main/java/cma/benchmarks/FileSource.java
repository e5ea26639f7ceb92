package cma.benchmarks;

import cma.api.data.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** A file for one of our readers outside Felix. One whose name ends in {@code .gz} is unpacked. */
record FileSource(Path file) implements Source {

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public byte[] head() {
        try (InputStream in = open()) {
            return in.readNBytes(8192);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public InputStream open() throws IOException {
        InputStream in = Files.newInputStream(file);
        return name().endsWith(".gz") ? new GZIPInputStream(in) : in;
    }

    @Override
    public void warn(String message) {
        System.err.println(message);
    }
}

package cma.runtime.files;

import cma.api.data.Dataset;
import cma.api.data.FormatChoice;
import cma.api.data.InputFile;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.time.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/** An existing file, read in a chosen format or else in the one that recognises it. */
public final class DataFile implements InputFile {
    private final FileStore store;
    private final Key key;

    /** What a read depends on. The size and the time tell a file from one that a command has written in its place. */
    record Key(Path path, long size, FileTime modified, Optional<Format> format) {}

    /** What a file holds, and the name of its format. */
    public record Reading(String format, Dataset content) {}

    DataFile(FileStore store, Path path, Optional<Format> format) {
        this.store = store;
        try {
            Path file = Archive.container(path);
            key = new Key(path, Files.size(file), Files.getLastModifiedTime(file), format);
        } catch (IOException e) {
            throw FileFaults.reading(store.name(path), e);
        }
    }

    @Override
    public Path path() {
        return key.path();
    }

    @Override
    public String name() {
        return store.name(path());
    }

    /** The same file in a format that the user may have named. */
    public DataFile as(Optional<FormatChoice> format) {
        return format.map(choice -> new DataFile(store, path(), Optional.of((Format) choice)))
                .orElse(this);
    }

    FileStore store() {
        return store;
    }

    public Reading reading() {
        return store.read(key);
    }

    @Override
    public <T extends Dataset> T read(Class<T> content) {
        Reading reading = reading();
        if (!content.isInstance(reading.content())) {
            throw new InputException(
                    name() + " holds " + reading.content().summary().get("content") + " (format "
                            + reading.format() + "), but "
                            + Keys.of(content.getSimpleName()).replace('-', ' ').strip()
                            + " data are needed here. Name another file.");
        }
        return content.cast(reading.content());
    }

    @Override
    public void warn(String message) {
        store.log().warn(name() + ": " + message);
    }

    /** False only if the file was read before and its records lie outside the span. */
    boolean mayCover(Span span) {
        return store.knownSpan(key)
                .map(known -> known.start().isBefore(span.end()) && !known.end().isBefore(span.start()))
                .orElse(true);
    }
}

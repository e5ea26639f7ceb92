package cma.runtime.files;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.InputFile;
import cma.api.job.Workspace;
import cma.api.service.InputException;
import cma.runtime.options.TomlText;
import cma.runtime.options.Trees;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** The workspace on the local file system. A file is written beside its place and then renamed. */
public class FileWorkspace implements Workspace {
    private final FileStore store;

    public FileWorkspace(FileStore store) {
        this.store = store;
    }

    @Override
    public InputFile input(Path file) {
        return store.file(file);
    }

    @Override
    public void write(Path file, Content content) {
        Path target = store.absolute(file);
        Path partial = target.resolveSibling(".cma-" + UUID.randomUUID() + ".part");
        try {
            Files.createDirectories(Objects.requireNonNull(partial.getParent()));
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
                    content.writeTo(out);
                }
                store.provenance().checkServices();
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw FileFaults.writing(store.name(target), e);
        } catch (UncheckedIOException e) {
            throw FileFaults.writing(store.name(target), Objects.requireNonNull(e.getCause()));
        }
    }

    @Override
    public void write(Path file, String format, Dataset content) {
        Format writer = store.withDefaults(store.registry().named(FileFormat.class, format));
        if (!writer.service().writes(content)) {
            throw new InputException(store.name(store.absolute(file)) + ": the format " + format + " cannot hold "
                    + content.summary().get("content") + ". Choose another format.");
        }
        store.provenance().used(writer.installed());
        write(file, out -> writer.service().write(content, writer.options(), out));
    }

    @Override
    public void writeJson(Path file, Object value) {
        writeText(file, Json.of(value));
    }

    @Override
    public void writeJob(Path file, String comment, Map<String, Object> tables) {
        Path folder = Objects.requireNonNull(store.absolute(file).getParent());
        Map<String, Object> portable = Trees.mapTable(tables, leaf -> {
            if (leaf instanceof Path given) {
                Path path = store.absolute(given);
                return (path.startsWith(folder) ? folder.relativize(path) : path)
                        .toString()
                        .replace(File.separatorChar, '/');
            }
            return leaf;
        });
        writeText(file, TomlText.document(comment, portable));
    }

    private void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}

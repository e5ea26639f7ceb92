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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** The workspace on the local file system. A file is written beside its place and then renamed. */
public class FileWorkspace implements Workspace, AutoCloseable {
    private final FileStore store;

    /** The command's output folders, each taken when it is first needed. */
    private final Map<Path, Optional<OutputFolder>> folders = new LinkedHashMap<>();

    /** Of those that other commands may write into too, the name of this one's share. */
    private final Map<Path, String> shares = new HashMap<>();

    public FileWorkspace(FileStore store) {
        this.store = store;
        ArchiveCopies.commandBegins();
    }

    /** How messages name a path. */
    public String name(Path path) {
        return store.name(store.absolute(path));
    }

    @Override
    public InputFile input(Path file) {
        return store.file(file);
    }

    @Override
    public void write(Path file, Content content) {
        Path partial = scratch(file).resolve(".cma-" + UUID.randomUUID() + OutputFolder.PARTIAL_END);
        writing(file, target -> {
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
                    content.writeTo(out);
                }
                adopt(partial, target);
            } finally {
                Files.deleteIfExists(partial);
            }
            return target;
        });
    }

    public Path scratch(Path file) {
        return writing(file, target -> {
            Optional<OutputFolder> folder = folderOf(target);
            if (folder.isPresent()) {
                folder.get().check(target);
            }
            Path parent = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            // A folder that is a link to another disk cannot take a file in one step from elsewhere.
            return folder.isPresent()
                            && Files.getFileStore(parent)
                                    .equals(Files.getFileStore(folder.get().scratch()))
                    ? folder.get().scratch()
                    : parent;
        });
    }

    public void adopt(Path written, Path file) {
        writing(file, target -> {
            store.provenance().checkServices();
            Optional<OutputFolder> folder = folderOf(target);
            if (folder.isPresent()) {
                folder.get().adopt(target);
            }
            return Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
        });
    }

    @Override
    public void write(Path file, String format, Dataset content) {
        Format writer = store.withDefaults(store.registry().named(FileFormat.class, format));
        if (!writer.service().writes(content)) {
            throw new InputException(store.name(store.absolute(file)) + ": the format " + format + " cannot hold "
                    + content.summary().get("content") + ". " + writer.whyNotWritten(content)
                    + "Choose another format.");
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

    /** Makes a folder an output folder, and returns it. */
    protected synchronized Path guard(Path folder, Optional<String> share) {
        folders.putIfAbsent(store.absolute(folder), Optional.empty());
        share.ifPresent(name -> shares.put(store.absolute(folder), name));
        return folder;
    }

    public void reserve(Path file) {
        inFolder(file, OutputFolder::check);
    }

    public void discard(Path file) {
        inFolder(file, OutputFolder::discard);
    }

    @FunctionalInterface
    private interface Writing {
        Path on(Path target) throws IOException;
    }

    @FunctionalInterface
    private interface Guarded {
        void on(OutputFolder folder, Path target) throws IOException;
    }

    private void inFolder(Path file, Guarded action) {
        writing(file, target -> {
            Optional<OutputFolder> folder = folderOf(target);
            if (folder.isPresent()) {
                action.on(folder.get(), target);
            }
            return target;
        });
    }

    private Path writing(Path file, Writing action) {
        Path target = store.absolute(file);
        try {
            return action.on(target);
        } catch (IOException e) {
            throw FileFaults.writing(store.name(target), e);
        } catch (UncheckedIOException e) {
            throw FileFaults.writing(store.name(target), Objects.requireNonNull(e.getCause()));
        }
    }

    @Override
    public synchronized void close() {
        store.release();
        ArchiveCopies.commandEnds();
        for (OutputFolder folder :
                folders.values().stream().flatMap(Optional::stream).toList()) {
            try {
                folder.close();
            } catch (IOException e) {
                store.log().warn("The lock of an output folder was not released: " + e.getMessage());
            }
        }
    }

    private synchronized Optional<OutputFolder> folderOf(Path file) throws IOException {
        for (Map.Entry<Path, Optional<OutputFolder>> entry : folders.entrySet()) {
            if (file.startsWith(entry.getKey())) {
                if (entry.getValue().isEmpty()) {
                    entry.setValue(Optional.of(new OutputFolder(
                            entry.getKey(),
                            store.name(entry.getKey()),
                            Optional.ofNullable(shares.get(entry.getKey())),
                            store.log())));
                }
                return entry.getValue();
            }
        }
        return Optional.empty();
    }

    private void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}

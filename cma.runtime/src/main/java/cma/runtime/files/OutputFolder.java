package cma.runtime.files;

import cma.api.job.Log;
import cma.api.service.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A folder that one command at a time writes into. Its {@code .cma/files} lists what CMA wrote there, and nothing else is
 * ever replaced. The operating system holds the lock, so it ends with the process, however that ends.
 */
final class OutputFolder implements AutoCloseable {

    static final String PARTIAL_END = ".part";

    /** Closing a second channel on a file would release this process's lock on it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path real;
    private final String name;
    private final Path list;
    private final FileChannel lock;
    private final Set<String> ours = new HashSet<>();
    private final Thread hook;

    /** @throws InputException if another command has it */
    OutputFolder(Path folder, String name, Log log) throws IOException {
        this.folder = folder;
        this.name = name;
        real = Files.createDirectories(folder.resolve(".cma")).toRealPath();
        list = real.resolve("files");
        lock = lock();
        hook = new Thread(() -> log.note("Interrupted. No file in " + name
                + " is half written, and the same command takes up the finished arcs."));
        Runtime.getRuntime().addShutdownHook(hook);
        if (Files.exists(list)) {
            new String(Files.readAllBytes(list), StandardCharsets.UTF_8).lines().forEach(ours::add);
        }
        removePartialFiles();
    }

    /** @throws InputException if the file is there, and is not ours */
    synchronized void check(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !ours.contains(key(file))) {
            throw new InputException(
                    name + " already holds " + key(file)
                            + ", which CMA did not write and will not replace. Move that file, or choose another folder with --out.");
        }
    }

    /** Enters a file before it appears, so that a kill in between leaves nothing that seems foreign. */
    synchronized void adopt(Path file) throws IOException {
        check(file);
        if (!ours.contains(key(file))) {
            // The leading line feed ends a line that a full disk has cut short.
            Files.writeString(list, "\n" + key(file), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            ours.add(key(file));
        }
    }

    synchronized void discard(Path file) throws IOException {
        if (ours.contains(key(file))) {
            Files.deleteIfExists(file);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            return; // the process takes the lock with it
        }
        lock.close();
        HELD.remove(real);
    }

    private FileChannel lock() throws IOException {
        if (HELD.add(real)) {
            FileChannel channel = null;
            boolean locked = false;
            try {
                channel = FileChannel.open(real.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                locked = channel.tryLock() != null;
                if (locked) {
                    return channel;
                }
                channel.close();
            } finally {
                if (!locked) {
                    HELD.remove(real);
                }
            }
        }
        throw new InputException("another command is writing into " + name
                + ". Wait for it to end, or choose another folder with --out.");
    }

    /** They are written beside the list, so those that a kill has left are all there. */
    private void removePartialFiles() throws IOException {
        try (Stream<Path> files = Files.list(real)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(PARTIAL_END)).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** Where files are written before they get their names. */
    Path scratch() {
        return real;
    }

    private String key(Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }
}

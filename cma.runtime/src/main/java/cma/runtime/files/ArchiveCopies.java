package cma.runtime.files;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Bounds the disk space that unpacked archives take in this process, and frees it when no command is left. */
final class ArchiveCopies {
    /** Each holds a file open, and some systems allow a process only 1024. */
    private static final int MOST_FILES = 512;

    /** From this size on, only members that a job names are copied. Most of a real archive is of other instruments. */
    private static final long SELECTIVE_BYTES = 1L << 30;

    private static final Set<String> NAMED = new HashSet<>();
    private static final Deque<ScratchFile> COPIES = new ArrayDeque<>();
    private static long bytes;
    private static int commands;

    private ArchiveCopies() {}

    /** Takes a finished copy, and discards the oldest ones that no longer fit. */
    static synchronized void add(ScratchFile copy) {
        COPIES.add(copy);
        bytes += copy.size();
        long room = ScratchFile.room();
        while (COPIES.size() > 1 && (bytes > room || COPIES.size() > MOST_FILES)) {
            discardOldest();
        }
    }

    /** @param glob the last part of a job's path */
    static synchronized void expect(String glob) {
        NAMED.add(glob);
    }

    /** The members that are worth a copy. */
    static synchronized Predicate<String> wanted() {
        List<String> globs = List.copyOf(NAMED);
        return globs.isEmpty() || bytes < Math.min(SELECTIVE_BYTES, ScratchFile.room() / 2)
                ? member -> true
                : member -> globs.stream().anyMatch(glob -> Glob.matches(glob, member));
    }

    static synchronized void commandBegins() {
        commands++;
    }

    static synchronized void commandEnds() {
        if (--commands == 0) {
            NAMED.clear();
            discardAll();
        }
    }

    static synchronized void discardAll() {
        while (!COPIES.isEmpty()) {
            discardOldest();
        }
    }

    private static void discardOldest() {
        ScratchFile oldest = COPIES.remove();
        bytes -= oldest.size();
        oldest.discard();
    }
}

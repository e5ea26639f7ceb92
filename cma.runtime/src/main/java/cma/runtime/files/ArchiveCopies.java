package cma.runtime.files;

import java.util.ArrayDeque;
import java.util.Deque;

/** Bounds the disk space that unpacked archives take in this process, and frees it when no command is left. */
final class ArchiveCopies {
    /** Each holds a file open, and some systems allow a process only 1024. */
    private static final int MOST_FILES = 512;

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

    static synchronized void commandBegins() {
        commands++;
    }

    static synchronized void commandEnds() {
        commands--;
        while (commands == 0 && !COPIES.isEmpty()) {
            discardOldest();
        }
    }

    private static void discardOldest() {
        ScratchFile oldest = COPIES.remove();
        bytes -= oldest.size();
        oldest.discard();
    }
}

package cma.estimation.store;

import cma.api.data.Source;
import cma.api.service.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * A kind of stored file.
 *
 * @param version the newest of the format; all up to it are read. A file gets the oldest that can hold it
 */
record StoredKind(String name, int version) {

    static final StoredKind ARC = new StoredKind("normal equations", 4);
    static final StoredKind PASS = new StoredKind("pass state", 2);

    static final StoredKind SUM = new StoredKind("sum of arcs", 2);
    static final StoredKind FIT = new StoredKind("fit of an arc", 1);

    static final StoredKind ELIMINATION = new StoredKind("eliminated unknowns", 1);

    /** As it is written: in version 1, unless the file needs a later one. */
    StoredKind written(boolean needsNewest) {
        return needsNewest ? this : new StoredKind(name, 1);
    }

    byte[] mark() {
        return ("CMA " + name + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    boolean marks(byte[] head) {
        return head.length >= mark().length && Arrays.equals(head, 0, mark().length, mark(), 0, mark().length);
    }

    /** @throws InputException unless the file is whole, and of a version that can be read */
    void verify(Source source) throws IOException {
        refuseNewer(source.name(), source.head());
        if (!isSealed(source.head(), source.open())) {
            throw new InputException(source.name() + " is damaged or cut short: its checksum does not match."
                    + " Get a whole copy, or run the command that wrote it again.");
        }
    }

    /**
     * Whether a file is undamaged. All versions end in the same checksum, which tells a newer one from a damaged number.
     *
     * @throws InputException if a newer release wrote it, whose work must not be replaced
     */
    boolean isWhole(Path file) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(64);
        }
        if (!isSealed(head, Files.newInputStream(file))) {
            return false;
        }
        refuseNewer(file.toString(), head);
        return true;
    }

    private int stated(byte[] head) {
        return marks(head) && head.length >= mark().length + Integer.BYTES
                ? ByteBuffer.wrap(head).getInt(mark().length)
                : 0;
    }

    private void refuseNewer(String file, byte[] head) {
        if (stated(head) > version) {
            throw new InputException(file + " holds " + name + " in format version " + stated(head)
                    + ", but this release reads up to version " + version
                    + ". Use the release that wrote it, or a newer one.");
        }
    }

    private boolean isSealed(byte[] head, InputStream whole) throws IOException {
        CRC32C checksum = new CRC32C();
        byte[] buffer = new byte[1 << 18];
        int kept = 0;
        try (whole) {
            for (int read; (read = whole.readNBytes(buffer, kept, buffer.length - kept)) > 0; ) {
                int done = Math.max(0, kept + read - Integer.BYTES);
                checksum.update(buffer, 0, done);
                kept += read - done;
                System.arraycopy(buffer, done, buffer, 0, kept);
            }
        }
        return stated(head) >= 1 && ByteBuffer.wrap(buffer).getInt(0) == (int) checksum.getValue();
    }
}

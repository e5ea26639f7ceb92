package cma.runtime.files;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A temporary file that the system deletes once it is closed, also if the process is killed. Safe for all threads. */
final class ScratchFile {
    private static final long MOST_BYTES = 16L << 30;

    private final FileChannel channel;
    private final long room;
    private long size;
    private int readers;
    private boolean discarded;

    record Extent(long offset, long length) {}

    ScratchFile() throws IOException {
        room = room();
        Path path = Files.createTempFile(folder(), "cma-", ".scratch");
        try {
            channel = FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            Files.deleteIfExists(path);
            throw e;
        }
    }

    /** The bytes that one use of the temporary folder may take. */
    static long room() {
        return Math.min(MOST_BYTES, folder().toFile().getUsableSpace() / 4);
    }

    private static Path folder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    synchronized long size() {
        return size;
    }

    /** @throws IOException also if the file would outgrow its {@link #room()} */
    synchronized Extent append(ByteBuffer bytes) throws IOException {
        Extent extent = new Extent(size, bytes.remaining());
        if (size + extent.length() > room) {
            throw new IOException("no room in " + folder());
        }
        while (bytes.hasRemaining()) {
            size += channel.write(bytes, size);
        }
        return extent;
    }

    /** Empty if the file is gone. It stays until the stream is closed. */
    synchronized Optional<InputStream> open(Extent extent) {
        if (discarded || !channel.isOpen()) {
            return Optional.empty();
        }
        readers++;
        return Optional.of(new Part(extent));
    }

    synchronized void discard() {
        discarded = true;
        if (readers == 0) {
            try {
                channel.close();
            } catch (IOException ignored) {
                // Nothing in it is needed any more.
            }
        }
    }

    private synchronized void leave() {
        readers--;
        if (discarded) {
            discard();
        }
    }

    private final class Part extends InputStream {
        private final long end;
        private long position;
        private boolean closed;

        Part(Extent extent) {
            position = extent.offset();
            end = position + extent.length();
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (position == end) {
                return length == 0 ? 0 : -1;
            }
            int count = channel.read(ByteBuffer.wrap(buffer, offset, (int) Math.min(length, end - position)), position);
            if (count < 0) {
                throw new EOFException();
            }
            position += count;
            return count;
        }

        @Override
        public void close() {
            if (!closed) {
                closed = true;
                leave();
            }
        }
    }
}

package cma.runtime.files;

import cma.api.service.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;

/**
 * Undoes the compression of one file, and names the file where that fails.
 *
 * @param size of the file on disk
 * @param checkToEnd whether closing a stream reads on to its checksum, as a reader may stop early
 */
record Packing(String name, long size, boolean checkToEnd) {
    static final int BUFFER = 1 << 16;

    private static final int MAX_LAYERS = 3;
    /** Real data shrink to a twentieth at best. */
    private static final int MAX_RATIO = 200;

    private static final long ALWAYS_ALLOWED = 64L << 20;
    private static final int LZW_TABLE_KIB = 1024;

    /** The bytes under all layers of gzip, bzip2 and Unix compress. Takes a buffered stream, and closes it on failure. */
    InputStream inflate(InputStream packed) throws IOException {
        InputStream in = packed;
        try {
            for (int layer = 0; ; layer++) {
                boolean gzip = holds(in, 0, "\037\213");
                boolean bzip2 = isBzip2(in);
                if (!gzip && !bzip2 && !holds(in, 0, "\037\235")) {
                    return in;
                } else if (layer == MAX_LAYERS) {
                    throw new InputException(name + " is packed more than " + MAX_LAYERS + " times over. Unpack it.");
                }
                in = guard(
                        gzip
                                ? new GZIPInputStream(in, BUFFER)
                                : bzip2
                                        ? new BZip2CompressorInputStream(in, true)
                                        : new ZCompressorInputStream(in, LZW_TABLE_KIB));
            }
        } catch (IOException | RuntimeException e) {
            in.close();
            throw damaged(e, 0);
        }
    }

    /** Text may start with BZh too, so the mark of the first block, or of the end, must follow. */
    private static boolean isBzip2(InputStream in) throws IOException {
        return holds(in, 0, "BZh") && (holds(in, 4, "1AY&SY") || holds(in, 4, "\027rE8P\220"));
    }

    /** A buffered stream whose failures name the file, and whose length is limited. */
    InputStream guard(InputStream unpacking) {
        return new BufferedInputStream(new Guard(unpacking), BUFFER);
    }

    /** Whether these Latin-1 bytes stand that far ahead. The stream stays where it is. */
    static boolean holds(InputStream in, int offset, String magic) throws IOException {
        in.mark(offset + magic.length());
        byte[] start = in.readNBytes(offset + magic.length());
        in.reset();
        return new String(start, StandardCharsets.ISO_8859_1).startsWith(magic, offset);
    }

    InputException damaged(Exception failure, long unpacked) {
        // The decoder of bzip2 tells a cut only by its words.
        Exception cause = String.valueOf(failure.getMessage()).startsWith("Unexpected end of stream")
                ? new EOFException()
                : failure;
        return cause instanceof InputException named
                ? named
                : new InputException(
                        name + ": the packed file is "
                                + (cause instanceof EOFException
                                        ? "cut short"
                                        : "cut or damaged (" + cause.getMessage() + ")")
                                + " after " + unpacked + " unpacked bytes. Fetch it again.",
                        cause);
    }

    private final class Guard extends InputStream {
        private final InputStream in;
        private boolean unchecked = checkToEnd;
        private long position;

        Guard(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            try {
                int count = in.read(buffer, offset, length);
                position += Math.max(count, 0);
                if (position > Math.max(ALWAYS_ALLOWED, MAX_RATIO * size)) {
                    throw new InputException(name + " unpacks to more than " + MAX_RATIO
                            + " times its size, unlike real data. If it is the right file, unpack it.");
                }
                return count;
            } catch (IOException | RuntimeException e) {
                // The decoders meet some damage with an unchecked exception.
                unchecked = false;
                throw damaged(e, position);
            }
        }

        @Override
        public void close() throws IOException {
            try (in) {
                if (unchecked) {
                    unchecked = false;
                    transferTo(OutputStream.nullOutputStream());
                }
            }
        }
    }
}

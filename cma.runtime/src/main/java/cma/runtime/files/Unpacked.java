package cma.runtime.files;

import cma.api.data.Source;
import cma.api.job.Log;
import cma.api.service.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The bytes of a file, unpacked if its first bytes say that it is gzip or zip. */
final class Unpacked implements Source {
    private static final int HEAD = 1 << 16;
    private static final int MAX_LAYERS = 3;
    private static final byte[] GZIP = {0x1f, (byte) 0x8b};
    private static final byte[] ZIP = {'P', 'K', 3, 4};

    private final Path path;
    private final String name;
    private final Log log;
    private final byte[] head;

    Unpacked(Path path, String name, Log log) throws IOException {
        this.path = path;
        this.name = name;
        this.log = log;
        try (InputStream in = open(false)) {
            head = in.readNBytes(HEAD);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public byte[] head() {
        return head.clone();
    }

    @Override
    public InputStream open() throws IOException {
        return open(true);
    }

    @Override
    public void warn(String message) {
        log.warn(name + ": " + message);
    }

    private InputStream open(boolean checkToEnd) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path), HEAD);
        try {
            if (startsWith(in, ZIP)) {
                in.close();
                in = new BufferedInputStream(new Guard(onlyEntry(), checkToEnd), HEAD);
            }
            for (int layer = 0; layer < MAX_LAYERS && startsWith(in, GZIP); layer++) {
                in = new BufferedInputStream(new Guard(new GZIPInputStream(in, HEAD), checkToEnd), HEAD);
            }
            return in;
        } catch (IOException | RuntimeException e) {
            in.close();
            if (e instanceof ZipException || e instanceof EOFException) {
                throw damaged(e, 0);
            }
            throw e;
        }
    }

    private InputStream onlyEntry() throws IOException {
        ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        List<? extends ZipEntry> entries =
                zip.stream().filter(entry -> !entry.isDirectory()).toList();
        if (entries.size() != 1) {
            zip.close();
            throw new InputException(name + " is a zip archive of " + entries.size()
                    + " files, but one file is needed. Unpack it and name the file.");
        }
        ZipEntry entry = entries.get(0);
        // ZipFile does not compare the checksum itself.
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    private static boolean startsWith(InputStream in, byte[] magic) throws IOException {
        in.mark(magic.length);
        byte[] start = in.readNBytes(magic.length);
        in.reset();
        return Arrays.equals(start, magic);
    }

    private InputException damaged(Exception cause, long unpacked) {
        return new InputException(
                name + ": the packed file is "
                        + (cause instanceof EOFException ? "cut short" : "cut or damaged (" + cause.getMessage() + ")")
                        + " after " + unpacked + " unpacked bytes. Fetch it again.",
                cause);
    }

    /** Names the file when unpacking fails. A reader may stop early, so closing reads on to the checksum at the end. */
    private final class Guard extends InputStream {
        private final InputStream in;
        private boolean unchecked;
        private long position;

        Guard(InputStream in, boolean checkToEnd) {
            this.in = in;
            this.unchecked = checkToEnd;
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
                return count;
            } catch (ZipException | EOFException e) {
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

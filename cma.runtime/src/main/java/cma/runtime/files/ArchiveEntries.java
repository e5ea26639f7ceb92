package cma.runtime.files;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** Walks through a tar, or through a zip that has lost its directory, from the first entry on. */
final class ArchiveEntries implements Closeable {
    private final InputStream archive;
    private final InputStream content;
    private final Packing packing;

    /** @param in buffered, and without compression around it */
    ArchiveEntries(InputStream in, Packing packing) throws IOException {
        this.packing = packing;
        archive = Archive.isZip(in) ? new ZipInputStream(in, StandardCharsets.ISO_8859_1) : new Tar(in);
        content = packing.guard(archive);
    }

    /** Moves to the next entry and gives its name, which is blank for all but a file. Empty at the end. */
    Optional<String> next() {
        try {
            if (archive instanceof ZipInputStream zip) {
                return Optional.ofNullable(zip.getNextEntry())
                        .map(ZipEntry::getName)
                        .map(Archive::plain);
            }
            TarArchiveEntry entry = ((Tar) archive).getNextEntry();
            if (entry == null) {
                return Optional.empty();
            }
            boolean file = entry.isFile() && !entry.isSymbolicLink() && !entry.isLink();
            return Optional.of(file ? Archive.plain(entry.getName()) : "");
        } catch (IOException | RuntimeException e) {
            throw packing.damaged(e, 0);
        }
    }

    /** The bytes of the current entry. To close them is to close the archive. */
    InputStream content() {
        return content;
    }

    /** After the last entry: whether the mark that ends an archive was there. */
    boolean ended() {
        return archive instanceof Tar tar && tar.ended;
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    /** The library takes a tar that is cut between two files for a whole one. */
    private static final class Tar extends TarArchiveInputStream {
        private boolean ended;

        Tar(InputStream in) {
            super(in);
        }

        @Override
        protected boolean isEOFRecord(byte @Nullable [] record) {
            boolean last = super.isEOFRecord(record);
            ended |= last && record != null;
            return last;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            try {
                return super.read(buffer, offset, length);
            } catch (IOException e) {
                throw String.valueOf(e.getMessage()).startsWith("Truncated") ? new EOFException() : e;
            }
        }
    }
}

package cma.runtime.files;

import cma.api.service.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An archive that can only be read from its start. One pass lists it, takes its checksum and copies its members to a
 * scratch file. Where there is no room for that, each member is unpacked by itself. Safe for all threads.
 */
final class StreamedArchive {
    private final Path file;
    private final Packing packing;
    private final Archive.Listing listing;
    private final Map<String, ScratchFile.Extent> extents = new HashMap<>();
    private @Nullable ScratchFile copy;
    private int passes;

    /** @param wanted the members to copy at first */
    StreamedArchive(Path file, Packing packing, Predicate<String> wanted) throws IOException {
        this.file = file;
        this.packing = packing;
        listing = unpack(wanted);
    }

    Archive.Listing listing() {
        return listing;
    }

    /** How often the archive was read from its start. */
    synchronized int passes() {
        return passes;
    }

    synchronized InputStream open(String member) throws IOException {
        Optional<InputStream> copied = copied(member);
        if (copied.isEmpty() && copy != null) {
            // The copy has made room for others, went with an earlier command, or lacks a member that was not expected.
            copy.discard();
            unpack(extents.containsKey(member) ? ArchiveCopies.wanted().or(member::equals) : each -> true);
            copied = copied(member);
        }
        return copied.isPresent() ? new BufferedInputStream(copied.get(), Packing.BUFFER) : stream(member);
    }

    private Optional<InputStream> copied(String member) {
        ScratchFile.Extent extent = extents.get(member);
        return copy == null || extent == null ? Optional.empty() : copy.open(extent);
    }

    private InputStream stream(String member) throws IOException {
        passes++;
        ArchiveEntries entries = new ArchiveEntries(Archive.unpacked(file, packing), packing);
        try {
            while (!entries.next().orElseThrow(EOFException::new).equals(member)) {
                entries.content().transferTo(OutputStream.nullOutputStream());
            }
            return entries.content();
        } catch (IOException | RuntimeException e) {
            entries.close();
            throw e;
        }
    }

    private Archive.Listing unpack(Predicate<String> wanted) throws IOException {
        passes++;
        extents.clear();
        try {
            copy = new ScratchFile();
        } catch (IOException noScratch) {
            copy = null;
        }
        try (DigestInputStream raw = Provenance.digesting(Files.newInputStream(file))) {
            Archive.Listing found = walk(raw, wanted);
            if (copy != null) {
                ArchiveCopies.add(copy);
            }
            return found;
        } catch (IOException | RuntimeException e) {
            if (copy != null) {
                copy.discard();
            }
            throw e;
        }
    }

    private Archive.Listing walk(DigestInputStream raw, Predicate<String> wanted) throws IOException {
        List<String> names = new ArrayList<>();
        String unfinished = "";
        boolean cut;
        try (InputStream in = packing.inflate(new BufferedInputStream(raw, Packing.BUFFER));
                ArchiveEntries entries = new ArchiveEntries(in, packing)) {
            try {
                for (Optional<String> name = entries.next(); name.isPresent(); name = entries.next()) {
                    unfinished = name.get();
                    if (wanted.test(unfinished)) {
                        keep(unfinished, entries.content());
                    } else {
                        entries.content().transferTo(OutputStream.nullOutputStream());
                    }
                    names.add(unfinished);
                    unfinished = "";
                    Archive.requireFew(names, packing);
                }
                in.transferTo(OutputStream.nullOutputStream()); // up to the checksum of gzip
                cut = !entries.ended();
            } catch (InputException e) {
                // What comes before a cut is sound. Other damage shows late, and may lie in any member.
                if (!(e.getCause() instanceof EOFException)
                        || Archive.visible(names).isEmpty()) {
                    throw e;
                }
                cut = true;
            }
            raw.transferTo(OutputStream.nullOutputStream());
        }
        if (cut && Archive.visible(names).isEmpty()) {
            throw packing.damaged(new EOFException(), 0);
        }
        return new Archive.Listing(
                Archive.visible(names),
                cut ? Optional.of(unfinished) : Optional.empty(),
                Optional.of(Provenance.checksum(raw)));
    }

    private void keep(String name, InputStream content) throws IOException {
        long start = copy == null ? 0 : copy.size();
        long length = 0;
        byte[] piece = new byte[Packing.BUFFER];
        for (int count = content.read(piece); count >= 0; count = content.read(piece)) {
            append(ByteBuffer.wrap(piece, 0, count));
            length += count;
        }
        extents.put(name, new ScratchFile.Extent(start, length));
    }

    private void append(ByteBuffer piece) {
        ScratchFile target = copy;
        if (target != null) {
            try {
                target.append(piece);
            } catch (IOException noRoom) {
                target.discard();
                copy = null;
            }
        }
    }
}

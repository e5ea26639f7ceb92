package cma.runtime.files;

import cma.api.data.Source;
import cma.api.job.Log;
import cma.api.service.InputException;
import cma.api.time.LeapSeconds;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The bytes of a file or of a member of an archive, unpacked as their first bytes demand. */
final class Unpacked implements Source {
    private static final int HEAD = 1 << 16;
    private static final int NAMES_SHOWN = 12;

    private final Path file;
    private final Optional<String> member;
    private final String name;
    private final Log log;
    private final LeapSeconds leapSeconds;
    private final byte[] head;
    private long size;

    Unpacked(Path path, String name, Log log) throws IOException {
        this(path, name, log, LeapSeconds.BUILT_IN);
    }

    Unpacked(Path path, String name, Log log, LeapSeconds leapSeconds) throws IOException {
        this.leapSeconds = leapSeconds;
        this.name = name;
        this.log = log;
        file = Archive.container(path);
        member = member(path);
        try (InputStream in = open(false)) {
            if (Archive.starts(in)) {
                throw new InputException(
                        name + " is an empty archive, or one inside another. Unpack it and name the file.");
            }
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
        return new FilterInputStream(open(true)) {
            private long position;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                position += Math.max(count, 0);
                size = Math.max(size, position);
                return count;
            }
        };
    }

    /** About how many unpacked bytes a reader has taken. */
    long size() {
        return Math.max(size, head.length);
    }

    @Override
    public void warn(String message) {
        log.warn(name + ": " + message);
    }

    @Override
    public LeapSeconds leapSeconds() {
        return leapSeconds;
    }

    /** The member that the path names, or the only one of an archive. */
    private Optional<String> member(Path path) {
        Archive.Listing listing = Archive.listing(file, name);
        List<String> members = listing.members();
        if (!file.equals(path)) {
            String named = String.valueOf(path.getFileName());
            if (Collections.frequency(members, named) > 1) {
                throw new InputException(
                        name + ": the archive has several files of this name. Unpack it and name one.");
            }
            return Optional.of(named);
        } else if (listing.damage().isPresent()) {
            throw new InputException(name + ": " + listing.damage().get() + " Or name a whole file, as in " + name + "/"
                    + members.get(0) + ".");
        } else if (members.size() > 1) {
            throw new InputException(
                    name + " is an archive of " + members.size() + " files, but one file is needed. Name it as in "
                            + name + "/" + members.get(0) + ". The archive holds "
                            + members.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                            + (members.size() > NAMES_SHOWN ? " and more, which 'cma inspect' lists." : "."));
        }
        return members.stream().findFirst();
    }

    private InputStream open(boolean checkToEnd) throws IOException {
        Packing packing = new Packing(name, Files.size(file), checkToEnd);
        return member.isPresent()
                ? packing.inflate(Archive.open(file, member.get(), packing))
                : Archive.unpacked(file, packing);
    }
}

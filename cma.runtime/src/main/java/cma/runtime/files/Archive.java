package cma.runtime.files;

import cma.api.service.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Shows a zip or tar archive as a folder: {@code day.tar.gz/KBR1B.dat} is a member. Members go by their names without
 * folders, and nothing is ever written under a name from an archive.
 */
final class Archive {
    private static final int MAX_ENTRIES = 10_000;
    /** Every arc asks for the lists of its days. */
    private static final RecentlyRead<DataFile.Key, Index> INDEXES = new RecentlyRead<>(1 << 14);

    /**
     * What an archive holds.
     *
     * @param members its whole files, without hidden ones
     * @param cutIn if it is cut short, the file in which it ends; blank if it ends between two
     * @param sha256 of the archive, if all of it had to be read
     */
    record Listing(List<String> members, Optional<String> cutIn, Optional<String> sha256) {

        /** Words for a cut, to follow the archive's name. */
        Optional<String> damage() {
            return cutIn.map(
                    member -> "the archive is cut short" + (member.isEmpty() ? "" : " in " + member) + ", and only "
                            + (members.size() == 1
                                    ? "one file before the cut is"
                                    : "the " + members.size() + " files before the cut are")
                            + " whole. Fetch it again.");
        }
    }

    private record Index(Listing listing, Optional<StreamedArchive> streamed) {}

    private Archive() {}

    /** The file on disk that holds the bytes: a member's archive, or else the path itself. */
    static Path container(Path path) {
        Path parent = path.getParent();
        return parent != null && Files.isRegularFile(parent) ? parent : path;
    }

    static boolean isMember(Path path) {
        Path container = container(path);
        return !container.equals(path) && members(container).contains(String.valueOf(path.getFileName()));
    }

    /** The names of the files in an archive, without hidden ones; none if the file is no archive. */
    static List<String> members(Path file) {
        return listing(file, file.toString()).members();
    }

    static Listing listing(Path file, String name) {
        return index(file, name).listing();
    }

    /** How often this process has unpacked the archive from its start. */
    static int passes(Path file) {
        return index(file, file.toString())
                .streamed()
                .map(StreamedArchive::passes)
                .orElse(0);
    }

    private static Index index(Path file, String name) {
        try {
            DataFile.Key key =
                    new DataFile.Key(file, Files.size(file), Files.getLastModifiedTime(file), Optional.empty());
            return INDEXES.get(key, () -> list(file, new Packing(name, key.size(), false)));
        } catch (IOException e) {
            throw FileFaults.reading(name, e);
        }
    }

    /** Whether a buffered stream starts as an archive. */
    static boolean starts(InputStream in) throws IOException {
        return isZip(in) || isTar(in);
    }

    /** The bytes of a member, as they were put in. */
    static InputStream open(Path file, String member, Packing packing) throws IOException {
        Optional<StreamedArchive> streamed = index(file, packing.name()).streamed();
        try {
            return streamed.isPresent() ? streamed.get().open(member) : packing.guard(zipMember(file, member));
        } catch (IOException | RuntimeException e) {
            throw packing.damaged(e, 0);
        }
    }

    static InputStream unpacked(Path file, Packing packing) throws IOException {
        return packing.inflate(new BufferedInputStream(Files.newInputStream(file), Packing.BUFFER));
    }

    private static Index list(Path file, Packing packing) {
        try {
            Optional<List<String>> names;
            try (InputStream in = unpacked(file, packing)) {
                names = isZip(in) ? zipDirectory(file) : isTar(in) ? Optional.empty() : Optional.of(List.of());
            }
            if (names.isPresent()) {
                requireFew(names.get(), packing);
                return new Index(
                        new Listing(visible(names.get()), Optional.empty(), Optional.empty()), Optional.empty());
            }
            StreamedArchive streamed = new StreamedArchive(file, packing, ArchiveCopies.wanted());
            return new Index(streamed.listing(), Optional.of(streamed));
        } catch (IOException e) {
            throw FileFaults.reading(packing.name(), e);
        }
    }

    /** Empty if it cannot be read: it stands at the end, and is the first thing that a cut takes. */
    private static Optional<List<String>> zipDirectory(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return Optional.of(zip.stream()
                    .limit(MAX_ENTRIES + 1)
                    .map(entry -> plain(entry.getName()))
                    .toList());
        } catch (IOException | RuntimeException e) {
            return Optional.empty();
        }
    }

    static void requireFew(List<String> names, Packing packing) {
        if (names.size() > MAX_ENTRIES) {
            throw new InputException(
                    packing.name() + " has more than " + MAX_ENTRIES + " entries. Unpack the files that you need.");
        }
    }

    static List<String> visible(List<String> names) {
        return names.stream()
                .filter(name -> !name.isEmpty() && !name.startsWith("."))
                .sorted()
                .toList();
    }

    private static InputStream zipMember(Path file, String member) throws IOException {
        ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        try {
            ZipEntry entry = zip.stream()
                    .filter(each -> plain(each.getName()).equals(member))
                    .findFirst()
                    .orElseThrow(EOFException::new);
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
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    /** Without folders, and in characters that a path may have on any system. Empty for a folder, and for what macOS adds. */
    static String plain(String entry) {
        if (("/" + entry.replace('\\', '/')).contains("/" + FolderFiles.MACOS_FOLDER + "/")) {
            return "";
        }
        return entry.substring(Math.max(entry.lastIndexOf('/'), entry.lastIndexOf('\\')) + 1)
                .replaceAll("[^ -~]|[<>:\"|?*]", "_");
    }

    static boolean isZip(InputStream in) throws IOException {
        return Packing.holds(in, 0, "PK\003\004");
    }

    private static boolean isTar(InputStream in) throws IOException {
        return Packing.holds(in, 257, "ustar\0") || Packing.holds(in, 257, "ustar  \0");
    }
}

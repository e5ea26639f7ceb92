package cma.runtime.files;

import cma.api.service.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/**
 * Shows a zip or tar archive as a folder: {@code day.tar.gz/KBR1B.dat} is a member. Members go by their names without
 * folders, and are streamed, so nothing is ever written under a name from an archive.
 */
final class Archive {
    private static final int MAX_ENTRIES = 10_000;
    /** To list a packed tar is to unpack all of it, and every arc asks for the lists of its days. */
    private static final RecentlyRead<DataFile.Key, List<String>> LISTS = new RecentlyRead<>(1024);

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
        return members(file, file.toString());
    }

    static List<String> members(Path file, String name) {
        try {
            DataFile.Key key =
                    new DataFile.Key(file, Files.size(file), Files.getLastModifiedTime(file), Optional.empty());
            return LISTS.get(key, () -> list(file, new Packing(name, key.size(), false)));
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
        InputStream in = unpacked(file, packing);
        try {
            if (isZip(in)) {
                in.close();
                return packing.guard(zipMember(file, member));
            }
            TarArchiveInputStream tar = new TarArchiveInputStream(in);
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (isFile(entry) && plain(entry.getName()).equals(member)) {
                    return packing.guard(tar);
                }
            }
            throw new EOFException();
        } catch (IOException | RuntimeException e) {
            in.close();
            throw packing.damaged(e, 0);
        }
    }

    static InputStream unpacked(Path file, Packing packing) throws IOException {
        return packing.inflate(new BufferedInputStream(Files.newInputStream(file), Packing.BUFFER));
    }

    private static List<String> list(Path file, Packing packing) {
        List<String> names = new ArrayList<>();
        try (InputStream in = unpacked(file, packing)) {
            try {
                if (isZip(in)) {
                    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                        zip.stream().limit(MAX_ENTRIES + 1).forEach(entry -> names.add(plain(entry.getName())));
                    }
                } else if (isTar(in)) {
                    TarArchiveInputStream tar = new TarArchiveInputStream(in);
                    for (TarArchiveEntry entry = tar.getNextEntry();
                            entry != null && names.size() <= MAX_ENTRIES;
                            entry = tar.getNextEntry()) {
                        names.add(isFile(entry) ? plain(entry.getName()) : "");
                    }
                }
            } catch (IOException | RuntimeException e) {
                throw packing.damaged(e, 0);
            }
        } catch (IOException e) {
            throw FileFaults.reading(packing.name(), e);
        }
        if (names.size() > MAX_ENTRIES) {
            throw new InputException(
                    packing.name() + " has more than " + MAX_ENTRIES + " entries. Unpack the files that you need.");
        }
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

    /** Without folders, and in characters that a path may have on any system. Empty for a folder. */
    private static String plain(String entry) {
        return entry.substring(Math.max(entry.lastIndexOf('/'), entry.lastIndexOf('\\')) + 1)
                .replaceAll("[^ -~]|[<>:\"|?*]", "_");
    }

    private static boolean isFile(TarArchiveEntry entry) {
        return entry.isFile() && !entry.isSymbolicLink() && !entry.isLink();
    }

    private static boolean isZip(InputStream in) throws IOException {
        return Packing.holds(in, 0, "PK\003\004");
    }

    private static boolean isTar(InputStream in) throws IOException {
        return Packing.holds(in, 257, "ustar\0") || Packing.holds(in, 257, "ustar  \0");
    }
}

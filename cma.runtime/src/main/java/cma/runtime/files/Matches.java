package cma.runtime.files;

import cma.api.time.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files behind a path of a job, for a command that looks at them without the service that names them. */
public final class Matches {
    private Matches() {}

    /**
     * The members of an archive of several files, or else the file itself. Of an archive that is cut short, the last is the
     * member in which it ends, and to ask for that file gives the damage as an error.
     */
    public static List<Path> within(Path file) {
        Archive.Listing listing = Archive.listing(file, file.toString());
        return listing.members().size() < 2 && listing.cutIn().isEmpty()
                ? List.of(file)
                : Stream.concat(listing.members().stream(), listing.cutIn().filter(name -> !name.isEmpty()).stream())
                        .map(file::resolve)
                        .toList();
    }

    /** Whether the path is an archive of more than one whole file. */
    public static boolean holdsSeveral(DataFile file) {
        return Archive.container(file.path()).equals(file.path())
                && Archive.listing(file.path(), file.name()).members().size() > 1;
    }

    /** @param match a file, or a member of an archive */
    public static boolean isReadable(Path match) {
        return Files.isReadable(Archive.container(match));
    }

    /** @param pattern absolute, perhaps with <code>{date}</code> or a glob */
    public static List<Path> of(Path pattern, Span span) {
        return FilePatterns.find(pattern, Optional.of(span)).sorted().toList();
    }
}

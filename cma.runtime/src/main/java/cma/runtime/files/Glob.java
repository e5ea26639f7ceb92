package cma.runtime.files;

import cma.api.service.InputException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Finds the files of an absolute path whose names may hold {@code *}, {@code ?}, {@code [a-z]} or <code>{a,b}</code>. */
final class Glob {
    private static final Pattern WILD = Pattern.compile("[*?\\[{]");

    private Glob() {}

    static List<Path> files(Path pattern) {
        List<Path> found = List.of(Objects.requireNonNull(pattern.getRoot()));
        for (Path part : pattern) {
            found = found.stream()
                    .flatMap(folder -> children(folder, part.toString()).stream())
                    .toList();
        }
        return found.stream()
                .filter(path -> Files.isRegularFile(path) || Archive.isMember(path))
                .toList();
    }

    /** Whether a name without folders matches. Nothing matches a glob that is not valid. */
    static boolean matches(String glob, String name) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(Path.of(name));
        } catch (PatternSyntaxException e) {
            return false;
        }
    }

    private static List<Path> children(Path folder, String name) {
        // A name that exists is taken as it stands, so a job may lie in a folder called "runs [old]".
        if (!WILD.matcher(name).find() || Files.exists(folder.resolve(name))) {
            return List.of(folder.resolve(name));
        }
        List<Path> children = new ArrayList<>();
        try {
            if (Files.isDirectory(folder)) {
                try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, name)) {
                    matches.forEach(children::add);
                }
            } else if (Files.isRegularFile(folder)) {
                PathMatcher glob = folder.getFileSystem().getPathMatcher("glob:" + name);
                Archive.members(folder).stream()
                        .map(Path::of)
                        .filter(glob::matches)
                        .map(folder::resolve)
                        .forEach(children::add);
            }
        } catch (PatternSyntaxException e) {
            throw new InputException("'" + name + "' is no valid glob: " + e.getDescription() + ".", e);
        } catch (IOException e) {
            throw FileFaults.reading(folder.toString(), e);
        }
        // As in a shell, a hidden file matches only a leading dot.
        children.removeIf(child -> FolderFiles.isOfMacOs(child)
                || (!name.startsWith(".") && String.valueOf(child.getFileName()).startsWith(".")));
        return children;
    }
}

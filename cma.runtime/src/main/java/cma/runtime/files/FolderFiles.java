package cma.runtime.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Finds the files in a folder and below it. */
public final class FolderFiles {
    /** Where macOS puts the attributes of the files that it zips. */
    static final String MACOS_FOLDER = "__MACOSX";

    private FolderFiles() {}

    /**
     * Sorted, and without hidden ones.
     *
     * @param skipped the folders below not to enter
     * @param faults gets each path that cannot be opened, with words to follow its name
     */
    public static List<Path> below(Path folder, Predicate<Path> skipped, BiConsumer<Path, String> faults) {
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(
                    folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes attributes) {
                            return !below.equals(folder) && (isHidden(below) || skipped.test(below))
                                    ? FileVisitResult.SKIP_SUBTREE
                                    : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (!attributes.isRegularFile()) {
                                faults.accept(file, "is a broken link, or no ordinary file.");
                            } else if (!isHidden(file)) {
                                files.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException e) {
                            faults.accept(
                                    file,
                                    "cannot be opened. Check its permissions, and that no link leads in a circle.");
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Collections.sort(files);
        return files;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".") || isOfMacOs(path);
    }

    /** Whether the last name is that of attributes which macOS keeps beside the data. */
    static boolean isOfMacOs(Path path) {
        return String.valueOf(path.getFileName()).startsWith("._") || path.endsWith(MACOS_FOLDER);
    }
}

package cma.runtime.start;

import cma.api.command.Session;
import cma.api.job.Log;
import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.Outline;
import cma.api.recipe.ProductFamily;
import cma.api.recipe.Satellite;
import cma.api.service.InputException;
import cma.runtime.files.DataFile;
import cma.runtime.files.Matches;
import cma.runtime.files.Sources;
import cma.runtime.services.Installed;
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
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The data files in a folder and below it, known by their content.
 *
 * @param unread for each other file, a message that names it
 */
record Inventory(Downloads downloads, List<String> unread) {
    private static final String STRAY = "none of the installed formats";
    private static final int STRAY_SHOWN = 5;

    static Inventory of(Path folder, Session session, List<Installed> families) {
        List<Download> found = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        List<Path> files = files(folder, unread);
        try (Log.Stage stage = session.log().stage("reading", files.size())) {
            // All members of an archive are taken in a row, while it is unpacked.
            for (Path file : files) {
                for (Path path : orNamed(unread, () -> Matches.within(file)).orElse(List.of())) {
                    orNamed(unread, () -> download((DataFile) session.input(path), families))
                            .ifPresent(found::add);
                }
                Sources.releaseArchives();
                stage.advance();
            }
        }
        return new Inventory(new Downloads(found), unread);
    }

    private static <T> Optional<T> orNamed(List<String> unread, Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException e) {
            // The list of all formats would stand once for each stray file.
            unread.add(String.valueOf(e.getMessage()).replaceFirst("(" + STRAY + ") \\(.*", "$1."));
            return Optional.empty();
        }
    }

    private static Download download(DataFile file, List<Installed> families) {
        Outline outline = families.stream()
                .flatMap(family -> family
                        .call(
                                family.name(),
                                "failed on " + file.name(),
                                () -> Sources.look(file, ((ProductFamily) family.service())::outline))
                        .stream())
                .findFirst()
                .orElseGet(() -> {
                    DataFile.Reading reading = file.reading();
                    return Outline.of(reading.format(), reading.content(), name -> satellite(name, families));
                });
        return new Download(file.path(), outline, () -> file.reading().content());
    }

    private static Satellite satellite(String name, List<Installed> families) {
        return families.stream()
                .flatMap(family -> family
                        .call(
                                family.name(),
                                "failed on the name " + name,
                                () -> ((ProductFamily) family.service()).satellite(name))
                        .stream())
                .findFirst()
                .orElse(Satellite.named(name));
    }

    /** What was not read, for people: all that is damaged, and the first files of no known format. */
    List<String> unreadInShort() {
        List<String> stray =
                unread.stream().filter(text -> text.contains(STRAY)).toList();
        List<String> lines = new ArrayList<>(unread);
        lines.removeAll(stray);
        lines.addAll(stray.subList(0, Math.min(STRAY_SHOWN, stray.size())));
        if (stray.size() > STRAY_SHOWN) {
            lines.add("So are " + (stray.size() - STRAY_SHOWN) + " more files, which --json lists.");
        }
        return lines;
    }

    private static List<Path> files(Path folder, List<String> unread) {
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(
                    folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes attributes) {
                            // The orbits and the field of an earlier run, or the truth of a simulation, are no input.
                            boolean results = Files.exists(below.resolve("summary.json"))
                                    || Files.exists(below.resolve("instruments.json"))
                                    || below.endsWith("cma-out");
                            return !below.equals(folder)
                                            && (results || name(below).startsWith("."))
                                    ? FileVisitResult.SKIP_SUBTREE
                                    : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (!attributes.isRegularFile()) {
                                unread.add(file + " is a broken link, or no ordinary file.");
                            } else if (!name(file).startsWith(".")
                                    && !name(file).endsWith(".toml")) {
                                files.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException e) {
                            unread.add(file
                                    + " cannot be opened. Check its permissions, and that no link leads in a circle.");
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Collections.sort(files);
        return files;
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}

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
import cma.runtime.files.FolderFiles;
import cma.runtime.files.Matches;
import cma.runtime.files.Sources;
import cma.runtime.files.UnknownFormat;
import cma.runtime.services.Installed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The data files in a folder and below it, known by their content.
 *
 * @param unread for each other file, a message that names it
 */
record Inventory(Downloads downloads, List<String> unread) {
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
            // The general advice would stand once for each stray file.
            unread.add(String.valueOf(e.getMessage())
                    .replaceFirst("(" + UnknownFormat.WORDS + "\\.) (It starts with|Check that) .*", "$1"));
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
                    if (reading.format().equals("table")) {
                        throw new InputException(file.name()
                                + " is a plain table, which names no satellite. Add it to the job yourself.");
                    }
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
        List<String> stray = unread.stream()
                .filter(text -> text.contains(UnknownFormat.WORDS))
                .toList();
        List<String> lines = new ArrayList<>(unread);
        lines.removeAll(stray);
        lines.addAll(stray.subList(0, Math.min(STRAY_SHOWN, stray.size())));
        if (stray.size() > STRAY_SHOWN) {
            lines.add("So are " + (stray.size() - STRAY_SHOWN) + " more files, which --json lists.");
        }
        return lines;
    }

    private static List<Path> files(Path folder, List<String> unread) {
        return FolderFiles.below(folder, Inventory::holdsResults, (file, words) -> unread.add(file + " " + words))
                .stream()
                .filter(file -> !file.toString().endsWith(".toml"))
                .toList();
    }

    /** The orbits and the field of an earlier run, or the truth of a simulation, are no input. */
    private static boolean holdsResults(Path folder) {
        return Files.exists(folder.resolve("summary.json"))
                || Files.exists(folder.resolve("instruments.json"))
                || folder.endsWith("cma-out");
    }
}

package cma.runtime.files;

import cma.api.data.FormatChoice;
import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.service.InputException;
import cma.api.time.Span;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of absolute paths with <code>{date}</code> or a glob. */
record FilePatterns(FileStore store, List<Path> patterns, Optional<Format> format) implements InputFiles {
    private static final String DATE = "{date}";

    /**
     * @param span of the job, if it is known
     * @throws InputException if the path matches no file
     */
    static void check(FileStore store, Path pattern, Optional<Span> span) {
        ArchiveCopies.expect(String.valueOf(pattern.getFileName()).replace(DATE, "*"));
        if (find(pattern, span).findAny().isPresent()) {
            return;
        }
        checkArchives(store, pattern, span);
        if (!isDaily(pattern)) {
            throw new InputException("no file matches " + store.name(pattern) + ". Check the path.");
        } else if (span.isPresent()) {
            List<LocalDate> days = span.get().days();
            throw new InputException("no file matches " + store.name(pattern) + " on any day from " + days.get(0)
                    + " to " + days.get(days.size() - 1) + "; the first would be "
                    + store.name(on(days.get(0), pattern)) + ". Check the path and the span.");
        }
    }

    /** A member that a cut has taken would otherwise pass for a day without data. */
    private static void checkArchives(FileStore store, Path pattern, Optional<Span> span) {
        Path parent = pattern.getParent();
        if (parent != null) {
            find(parent, span).forEach(archive -> store.checkArchive(archive.resolve(pattern.getFileName())));
        }
    }

    /** A path with <code>{date}</code> matches nothing while the span is unknown. */
    static Stream<Path> find(Path pattern, Optional<Span> span) {
        return isDaily(pattern)
                ? span.stream()
                        .flatMap(known -> known.days().stream())
                        .flatMap(day -> Glob.files(on(day, pattern)).stream())
                : Glob.files(pattern).stream();
    }

    @Override
    public List<InputFile> covering(Span span) {
        Map<Path, InputFile> files = new TreeMap<>();
        for (Path pattern : patterns) {
            checkArchives(store, pattern, Optional.of(span));
            List<DataFile> found =
                    find(pattern, Optional.of(span)).map(this::file).toList();
            (isDaily(pattern) ? found : readable(found, span)).forEach(file -> files.put(file.path(), file));
        }
        return List.copyOf(files.values());
    }

    /** A damaged file does not tell its time, and would spoil every arc. So it is left out, unless all are damaged. */
    private List<DataFile> readable(List<DataFile> matched, Span span) {
        Map<DataFile, InputException> damaged = new LinkedHashMap<>();
        for (DataFile file : matched.stream()
                .filter(each -> !store.strict() && each.mayCover(span))
                .toList()) {
            try {
                file.reading();
            } catch (InputException e) {
                damaged.put(file, e);
            }
        }
        if (!matched.isEmpty() && damaged.size() == matched.size()) {
            throw damaged.values().iterator().next();
        }
        damaged.values().forEach(failure -> store.log().warn("A file is left out: " + failure.getMessage()));
        return matched.stream()
                .filter(file -> !damaged.containsKey(file) && file.mayCover(span))
                .toList();
    }

    @Override
    public InputFiles as(FormatChoice choice) {
        return new FilePatterns(store, patterns, Optional.of((Format) choice));
    }

    @Override
    public String pattern() {
        return patterns.stream().map(store::name).collect(Collectors.joining(", "));
    }

    @Override
    public void warn(Span span, String message) {
        store.log().warn(pattern() + ": " + message);
    }

    private DataFile file(Path path) {
        return new DataFile(store, path, format);
    }

    private static boolean isDaily(Path pattern) {
        return pattern.toString().contains(DATE);
    }

    private static Path on(LocalDate day, Path pattern) {
        return Path.of(pattern.toString().replace(DATE, day.toString()));
    }
}

package cma.runtime.files;

import cma.api.data.FileFormat;
import cma.api.data.FormatChoice;
import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.service.InputException;
import cma.api.time.Span;
import cma.runtime.options.Resources;
import cma.runtime.options.Section;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Gives the options of one job or command their files and formats. */
public final class FileOptions implements Resources {
    private final FileStore store;
    private final Path folder;
    private Optional<Span> span = Optional.empty();

    /** @param folder that of the job file */
    public FileOptions(FileStore store, Path folder) {
        this.store = store;
        this.folder = folder;
    }

    /** From now on a path with <code>{date}</code> must match on a day of this span. */
    public void during(Span days) {
        span = Optional.of(days);
    }

    /** The value of an option that names no files. */
    public InputFiles none() {
        return new FilePatterns(store, List.of(), Optional.empty());
    }

    @Override
    public Path path(String text, boolean typed) {
        try {
            return store.absolute(typed ? Path.of(text) : folder.resolve(text));
        } catch (InvalidPathException e) {
            throw new InputException("'" + text + "' is no valid path: " + e.getReason() + ".", e);
        }
    }

    @Override
    public InputFile file(Path path) {
        return store.file(path);
    }

    @Override
    public InputFiles files(List<Path> patterns) {
        FilePatterns files = new FilePatterns(store, patterns, Optional.empty());
        files.check(span);
        return files;
    }

    @Override
    public Optional<FormatChoice> format(Section table) {
        if (!table.has("type")) {
            table.refuse("type", "is missing. Give the name of a file format; 'cma services' lists them.");
            return Optional.empty();
        }
        return table.text("type", "")
                .flatMap(name -> table.attempt(() -> store.registry().named(FileFormat.class, name)))
                .flatMap(format -> {
                    Optional<Record> options = table.bind(format.schema());
                    table.refuseOthers();
                    return options.map(bound -> new Format(format, bound));
                });
    }
}

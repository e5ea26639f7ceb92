package cma.runtime.start;

import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.runtime.files.Matches;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names downloads as a job does. */
final class JobPaths {
    private static final String DATE = "{date}";

    private final Path folder;
    private final Map<Path, Download> known = new HashMap<>();
    private final Span span;

    /** @param folder where the job will lie */
    JobPaths(Path folder, Downloads all, Span span) {
        this.folder = folder;
        this.span = span;
        all.files().forEach(file -> known.put(file.path(), file));
    }

    String of(Download file) {
        return relative(file.path());
    }

    /**
     * Daily files go by one path with <code>{date}</code>, so that the span can grow. They are listed if that path would also
     * match a file that is damaged, or was passed over.
     */
    List<String> of(Downloads files) {
        List<String> paths = new ArrayList<>();
        for (Downloads alike : files.groupedBy(this::pattern)) {
            String pattern = pattern(alike.first());
            if (pattern.contains(DATE) && matchesOnly(pattern, files)) {
                paths.add(pattern);
            } else {
                alike.files().forEach(file -> paths.add(of(file)));
            }
        }
        return paths;
    }

    private String pattern(Download file) {
        return file.outline()
                .span()
                .filter(own -> own.duration() < 1.5 * Epoch.DAY)
                .map(own -> of(file).replace(own.middle().date().toString(), DATE))
                .orElse(of(file));
    }

    private boolean matchesOnly(String pattern, Downloads files) {
        Set<Download> wanted = Set.copyOf(files.files());
        try {
            // An arc may look into the days beside it.
            return Matches.of(folder.resolve(pattern).normalize(), span.widened(Epoch.DAY)).stream()
                    .map(known::get)
                    .allMatch(file -> file != null && (wanted.contains(file) || !file.overlaps(span)));
        } catch (InputException damaged) {
            return false;
        }
    }

    private String relative(Path path) {
        return (path.startsWith(folder) ? folder.relativize(path) : path)
                .toString()
                .replace(File.separatorChar, '/');
    }
}

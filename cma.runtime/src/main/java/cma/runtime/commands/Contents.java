package cma.runtime.commands;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.data.FormatChoice;
import cma.api.job.Log;
import cma.api.service.InputException;
import cma.runtime.files.DataFile;
import cma.runtime.files.FileWorkspace;
import cma.runtime.files.FolderFiles;
import cma.runtime.files.Matches;
import cma.runtime.files.Sources;
import cma.runtime.files.UnknownFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code cma inspect} shows of a folder or an archive: a row for each file. */
final class Contents {
    private static final List<String> SHOWN = List.of("format", "content", "satellite", "start", "end", "records");
    private static final String PROBLEM = "problem";
    private static final int PROBLEMS_SHOWN = 10;

    private final Path root;
    private final Optional<FormatChoice> format;
    private final Session session;
    private final List<Map<String, Object>> entries = new ArrayList<>();

    Contents(Path root, Optional<FormatChoice> format, Session session) {
        this.root = root;
        this.format = format;
        this.session = session;
    }

    Command.Result list() {
        boolean folder = Files.isDirectory(root);
        List<Path> files = folder
                ? FolderFiles.below(root, below -> false, (path, words) -> unread(path, name(path) + " " + words))
                : List.of(root);
        try (Log.Stage stage = session.log().stage("reading", files.size())) {
            for (Path file : files) {
                try {
                    Matches.within(file).forEach(this::read);
                } catch (InputException e) {
                    unread(file, String.valueOf(e.getMessage()));
                }
                Sources.releaseArchives();
                stage.advance();
            }
        }
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("file", name(root));
        facts.put("content", folder ? "folder" : "archive");
        facts.put("files", entries);
        return new Command.Result(entries.isEmpty() ? "The folder holds no files.\n" : table() + problems(), facts);
    }

    private void read(Path path) {
        try {
            Map<String, Object> facts = Inspect.facts(((DataFile) session.input(path)).as(format));
            entry(path).putAll(facts);
        } catch (InputException e) {
            unread(path, String.valueOf(e.getMessage()));
        }
    }

    private void unread(Path path, String problem) {
        entry(path).put(PROBLEM, problem);
    }

    private Map<String, Object> entry(Path path) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("member", root.relativize(path).toString());
        entry.put("file", name(path));
        entries.add(entry);
        return entry;
    }

    private String name(Path path) {
        return ((FileWorkspace) session).name(path);
    }

    private String table() {
        List<String> keys = Stream.concat(
                        Stream.of("member"),
                        SHOWN.stream()
                                .filter(key -> key.equals("format")
                                        || entries.stream().anyMatch(entry -> entry.containsKey(key))))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(keys.stream()
                .map(key -> key.equals("member") ? "FILE" : key.toUpperCase(Locale.ROOT))
                .toList());
        for (Map<String, Object> entry : entries.stream()
                .sorted(Comparator.comparing(each -> each.containsKey(PROBLEM)))
                .toList()) {
            rows.add(keys.stream()
                    .map(key -> String.valueOf(entry.getOrDefault(key, key.equals("format") ? "not read" : "")))
                    .toList());
        }
        return Columns.of(rows);
    }

    /** Damage is told in full. That a file is of no known format, the table says well enough. */
    private String problems() {
        List<String> all = entries.stream()
                .filter(entry -> entry.containsKey(PROBLEM))
                .map(entry -> String.valueOf(entry.get(PROBLEM)))
                .toList();
        List<String> damage = all.stream()
                .filter(problem -> !problem.contains(UnknownFormat.WORDS))
                .limit(PROBLEMS_SHOWN)
                .toList();
        StringBuilder text = new StringBuilder(all.isEmpty() ? "" : "\n");
        damage.forEach(problem -> text.append(problem).append('\n'));
        if (damage.size() < all.size()) {
            text.append("To see why a file is not read, inspect it alone, or add --json.\n");
        }
        return text.toString();
    }
}

package cma.runtime.start;

import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.runtime.job.TopTable;
import cma.runtime.options.TomlText;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a recipe's draft as a job file, with its comments. */
final class JobText {
    private static final int WIDTH = 118;

    private final JobPaths paths;
    private final StringBuilder text = new StringBuilder();

    private JobText(JobPaths paths) {
        this.paths = paths;
    }

    static String of(String recipe, JobDraft draft, JobPaths paths) {
        JobText job = new JobText(paths);
        job.comment("Written by 'cma init' with the recipe " + recipe + ". Paths are relative to this file.");
        job.comment("'cma check' finds its problems; 'cma services NAME' explains the keys of a table.");
        for (Product product : draft.missing()) {
            job.line("#");
            job.comment("Missing: " + product.advice());
        }
        List<String> order = Stream.of(TopTable.values()).map(TopTable::key).toList();
        draft.tables().stream()
                .sorted(Comparator.comparingInt(
                        table -> order.indexOf(table.name().get(0))))
                .forEach(job::table);
        return job.text.toString();
    }

    private void table(JobTable table) {
        line("");
        table.comments().forEach(this::comment);
        line((table.isActive() ? "[" : "# [") + table.name().stream().reduce("", TomlText::key) + "]");
        for (JobTable.Entry entry : table.entries()) {
            String pair = TomlText.key("", entry.key()) + " = " + value(entry.value())
                    + (entry.remark().isEmpty() ? "" : "  # " + entry.remark().replaceAll("\\p{Cntrl}", " "));
            pair.lines().forEach(part -> line(table.isActive() && entry.active() ? part : "# " + part));
        }
    }

    private String value(Object value) {
        if (value instanceof Downloads files) {
            List<String> names = paths.of(files).stream().map(TomlText::value).toList();
            return names.size() == 1
                    ? names.get(0)
                    : names.stream().map(name -> "    " + name + ",\n").collect(Collectors.joining("", "[\n", "]"));
        }
        return TomlText.value(value instanceof Download file ? paths.of(file) : value);
    }

    private void comment(String paragraph) {
        StringBuilder line = new StringBuilder("#");
        for (String word : paragraph.split("[\\s\\p{Cntrl}]+", -1)) {
            if (line.length() > 1 && line.length() + 1 + word.length() > WIDTH) {
                line(line.toString());
                line.setLength(1);
            }
            line.append(' ').append(word);
        }
        line(line.toString());
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}

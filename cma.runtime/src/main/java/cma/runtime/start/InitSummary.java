package cma.runtime.start;

import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.Product;
import cma.api.recipe.Satellite;
import cma.api.recipe.Stretches;
import cma.runtime.commands.Columns;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What {@code init} tells of the job that it wrote. */
final class InitSummary {
    private static final String USED = "used";

    private final Path folder;
    private final Inventory inventory;
    private final List<String> recipes;
    private final JobDraft draft;
    private final Path job;
    private final Set<Download> used = new HashSet<>();

    /** @param recipes the one that wrote the job, and then the others that suit */
    InitSummary(Path folder, Inventory inventory, List<String> recipes, JobDraft draft, Path job) {
        this.folder = folder;
        this.inventory = inventory;
        this.recipes = recipes;
        this.draft = draft;
        this.job = job;
        draft.tables().forEach(table -> used.addAll(table.files()));
    }

    String text() {
        return "Recipe " + recipes.get(0) + ", for " + draft.span() + "."
                + recipes.stream()
                        .skip(1)
                        .map(other -> " The folder suits --recipe " + other + " too.")
                        .collect(Collectors.joining())
                + "\n\n" + Columns.of(productLines())
                + list("Choices", draft.choices())
                + list("Not read", inventory.unreadInShort())
                + list("Missing", draft.missing().stream().map(Product::advice).toList())
                + "\nWrote " + job + "\n"
                + (draft.missing().stream().anyMatch(Product::needed)
                        ? "It cannot run yet. Put what is needed into the folder, and run 'cma init' again."
                        : "Next: 'cma run " + job + "'.");
    }

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("job", job.toString());
        json.put("recipe", recipes.get(0));
        json.put("start", draft.span().start().toString());
        json.put("end", draft.span().end().toString());
        json.put(
                "files",
                inventory.downloads().files().stream()
                        .map(file -> new TreeMap<>(Map.of(
                                "file", name(file),
                                "content", file.fact("content"),
                                "product", file.outline().product(),
                                "release", file.outline().release(),
                                "use", use(file))))
                        .toList());
        json.put("unread", inventory.unread());
        json.put("choices", draft.choices());
        json.put(
                "missing",
                draft.missing().stream()
                        .map(product -> new TreeMap<>(Map.<String, Object>of(
                                "product", product.key(),
                                "needed", product.needed(),
                                "effect", product.effect(),
                                "publisher", product.publisher())))
                        .toList());
        return json;
    }

    /** One for each product and release. Models of one format share a line, unless some are used and some not. */
    private List<List<String>> productLines() {
        return inventory
                .downloads()
                .groupedBy(file -> List.of(
                        file.outline().title(), file.outline().span().isEmpty() && isModel(file) ? use(file) : ""))
                .stream()
                .sorted(Comparator.<Downloads, Boolean>comparing(
                                product -> product.files().stream().noneMatch(used::contains))
                        .thenComparing(product -> isModel(product.first())))
                .map(product -> List.of(product.first().outline().title(), extent(product), use(product)))
                .toList();
    }

    private static boolean isModel(Download file) {
        return file.outline().satellites().isEmpty() && file.outline().release().isEmpty();
    }

    private String extent(Downloads product) {
        int count = product.files().size();
        if (count == 1 && isModel(product.first())) {
            return name(product.first());
        }
        return count
                + (count == 1 ? " file" : " files")
                + (product.satellites().isEmpty()
                        ? ""
                        : product.satellites().stream()
                                .map(Satellite::name)
                                .collect(Collectors.joining(", ", " of ", "")));
    }

    private String use(Downloads product) {
        Downloads taken = product.where(used::contains);
        if (taken.isEmpty()) {
            return use(product.groupedBy(this::use).stream()
                    .max(Comparator.comparingInt(alike -> alike.files().size()))
                    .orElseThrow()
                    .first());
        }
        StringJoiner text = new StringJoiner("; ");
        text.add(taken.equals(product) ? USED : taken.files().size() + " " + USED);
        List<Downloads> parts = taken.groupedBy(file -> file.outline().satellites());
        for (Downloads part : parts) {
            List<LocalDate> lacking = part.stretches().lackingDays(draft.span());
            if (!lacking.isEmpty() && !part.stretches().spans().isEmpty()) {
                text.add((parts.size() > 1 && !part.satellites().isEmpty()
                                ? part.satellites().get(0).name() + " "
                                : "")
                        + "lacks " + Stretches.text(lacking));
            }
        }
        return text.toString();
    }

    private String use(Download file) {
        if (used.contains(file)) {
            return USED;
        }
        return draft.whyPassedOver(file)
                .or(() -> file.outline()
                        .span()
                        .filter(span -> !span.overlaps(draft.span()))
                        .map(span -> "of another time"))
                .map(reason -> "not used: " + reason)
                .orElse("not used by this recipe");
    }

    private String name(Download file) {
        return folder.relativize(file.path()).toString();
    }

    static String list(String title, List<String> lines) {
        return lines.isEmpty() ? "" : "\n" + title + ":\n  " + String.join("\n  ", lines) + "\n";
    }
}

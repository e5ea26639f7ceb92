package cma.api.recipe;

import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A job while a {@link Recipe} writes it, with what the user is told about it. For use by one thread. */
public final class JobDraft {
    private final Downloads downloads;
    private final Map<String, BackgroundModel> models;
    private final Map<List<String>, JobTable> tables = new LinkedHashMap<>();
    private final Map<String, Product> missing = new LinkedHashMap<>();
    private final Set<String> choices = new LinkedHashSet<>();
    private final Map<Download, String> passedOver = new HashMap<>();
    private Optional<Span> span = Optional.empty();

    /** @param models by name */
    public JobDraft(Downloads downloads, Map<String, BackgroundModel> models) {
        this.downloads = downloads;
        this.models = new TreeMap<>(models);
    }

    /** Sets the days to process, and returns their table. */
    public JobTable span(Span days) {
        span = Optional.of(days);
        Epoch start = days.start();
        double count = days.duration() / Epoch.DAY;
        return table("span")
                .set("start", start.secondOfDay() == 0 ? start.date() : start)
                .set("days", count == Math.rint(count) ? (Object) Math.round(count) : (Object) count);
    }

    /** @throws IllegalStateException if it is not set yet */
    public Span span() {
        return span.orElseThrow(() -> new IllegalStateException("The recipe has not set the job's span"));
    }

    /** The table of this name, as in {@code table("forces", "drag")}. It is added if it is new. */
    public JobTable table(String... name) {
        return tables.computeIfAbsent(List.of(name), key -> new JobTable(this, key));
    }

    /**
     * Adds all installed background models: Earth rotation, the a priori field, tides and their like. The span comes first.
     *
     * @param degree the highest of spherical harmonics that the job has use for
     */
    public void background(int degree) {
        background(degree, name -> true);
    }

    /** Adds those with some names. */
    public void background(int degree, Predicate<String> names) {
        models.forEach((name, model) -> {
            if (names.test(name)) {
                model.write(downloads, this, degree);
            }
        });
    }

    /** The value that a table has for a key so far, such as the {@code degree} of {@code forces.gravity-field}. */
    public Optional<Object> value(List<String> table, String key) {
        return Stream.ofNullable(tables.get(table))
                .filter(JobTable::isActive)
                .flatMap(found -> found.entries().stream())
                .filter(entry -> entry.active() && entry.key().equals(key))
                .map(JobTable.Entry::value)
                .findFirst();
    }

    /** Lists a product as missing, on the terminal and at the top of the job. */
    public void missing(Product product) {
        missing.putIfAbsent(product.key(), product);
    }

    /** Says in a few words why a file is not used. The first reason counts, and none if a table names the file. */
    public void passOver(Download file, String reason) {
        passedOver.putIfAbsent(file, reason);
    }

    public void passOver(Downloads files, String reason) {
        files.files().forEach(file -> passOver(file, reason));
    }

    void explain(String choice) {
        choices.add(choice);
    }

    public List<JobTable> tables() {
        return List.copyOf(tables.values());
    }

    /** What is needed comes first. */
    public List<Product> missing() {
        return missing.values().stream()
                .sorted(Comparator.comparing(product -> !product.needed()))
                .toList();
    }

    /** What {@link JobTable#because} was given, each once. */
    public List<String> choices() {
        return List.copyOf(choices);
    }

    public Optional<String> whyPassedOver(Download file) {
        return Optional.ofNullable(passedOver.get(file));
    }
}

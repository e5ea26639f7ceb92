package cma.api.recipe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One table of a job that is being written. Each method that changes it returns the table. */
public final class JobTable {
    private final JobDraft job;
    private final List<String> name;
    private final List<String> comments = new ArrayList<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private boolean active = true;

    /**
     * One line.
     *
     * @param remark stands behind it as a comment; may be empty
     * @param active false for a line that stands as a comment
     */
    public record Entry(String key, Object value, String remark, boolean active) {}

    JobTable(JobDraft job, List<String> name) {
        this.job = job;
        this.name = name;
    }

    /** Adds a paragraph above the table. */
    public JobTable comment(String text) {
        if (!comments.contains(text)) {
            comments.add(text);
        }
        return this;
    }

    /** Gives the reason for a choice, above the table and on the terminal. */
    public JobTable because(String reason) {
        job.explain(reason);
        return comment(reason);
    }

    /**
     * Sets a key, or replaces its value.
     *
     * @param value text (a quantity too, as {@code "2 cm"}), a number, a boolean, a date, an epoch, or a list or map of
     *     those; or a {@link Download}, {@link Downloads} or a {@link Selection}, whose files then count as used
     */
    public JobTable set(String key, Object value) {
        return set(key, value, "");
    }

    public JobTable set(String key, Object value, String remark) {
        if (value instanceof Selection selection) {
            selection.reasons().forEach(this::because);
            selection.passedOver().forEach(job::passOver);
            return set(key, selection.files(), remark);
        }
        entries.put(key, new Entry(key, value, remark, true));
        return this;
    }

    /** Writes a key as a comment, for the user to take up. */
    public JobTable suggest(String key, Object value, String remark) {
        entries.put(key, new Entry(key, value, remark, false));
        return this;
    }

    /** Tells the user that the files for this key are {@linkplain JobDraft#missing missing}, and leaves it as a comment. */
    public JobTable missing(String key, Product product) {
        job.missing(product);
        return suggest(key, "", "missing: see the top of this file");
    }

    /** Writes the whole table as a comment. */
    public JobTable commentOut() {
        active = false;
        return this;
    }

    /** Such as {@code [forces, ocean-tides]}. */
    public List<String> name() {
        return name;
    }

    public List<String> comments() {
        return List.copyOf(comments);
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    public boolean isActive() {
        return active;
    }

    /** The files that the table names, outside comments. */
    public List<Download> files() {
        return entries.values().stream()
                .filter(entry -> active && entry.active())
                .flatMap(entry -> entry.value() instanceof Downloads many
                        ? many.files().stream()
                        : entry.value() instanceof Download one ? Stream.of(one) : Stream.<Download>empty())
                .toList();
    }
}

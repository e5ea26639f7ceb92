package cma.api.recipe;

import cma.api.data.Dataset;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Some data files, such as all that a folder holds. Each method that narrows them keeps their order. */
public record Downloads(List<Download> files) {
    public static final Downloads NONE = new Downloads(List.of());

    public Downloads {
        files = List.copyOf(files);
    }

    public Downloads holding(Class<? extends Dataset> content) {
        return where(file -> content.isAssignableFrom(file.outline().content()));
    }

    public Downloads of(Satellite satellite) {
        return where(file -> file.isOf(satellite));
    }

    /** Those with records in the span. */
    public Downloads during(Span span) {
        return where(file -> file.overlaps(span));
    }

    public Downloads where(Predicate<Download> test) {
        return new Downloads(files.stream().filter(test).toList());
    }

    public Downloads and(Downloads more) {
        return new Downloads(
                Stream.concat(files.stream(), more.files.stream()).distinct().toList());
    }

    /** Parted by a property, in order of first appearance. */
    public List<Downloads> groupedBy(Function<Download, ?> property) {
        Map<Object, List<Download>> groups = new LinkedHashMap<>();
        files.forEach(file -> groups.computeIfAbsent(property.apply(file), key -> new ArrayList<>())
                .add(file));
        return groups.values().stream().map(Downloads::new).toList();
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    /** @throws IndexOutOfBoundsException if there is none */
    public Download first() {
        return files.get(0);
    }

    /** Those that the files name, in order of name. */
    public List<Satellite> satellites() {
        return files.stream()
                .flatMap(file -> file.outline().satellites().stream())
                .distinct()
                .sorted(Comparator.comparing(Satellite::name))
                .toList();
    }

    /** The time for which the files have records, with no regard to gaps inside a file. */
    public Stretches stretches() {
        return new Stretches(
                files.stream().flatMap(file -> file.outline().span().stream()).toList());
    }
}

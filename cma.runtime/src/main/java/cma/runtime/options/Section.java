package cma.runtime.options;

import cma.api.service.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One table of what the user wrote. Several records may take their keys from it, such as the platform's and a service's;
 * the keys that nobody asked for are then refused. A method that gives nothing has reported why.
 */
public final class Section {
    private static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, "");

    private final Binder binder;
    private final String key;
    private final Map<?, ?> raw;
    private final Set<String> known = new LinkedHashSet<>();
    private final Map<String, Object> given = new LinkedHashMap<>();
    private final Map<String, Object> filled = new LinkedHashMap<>();

    Section(Binder binder, String key, Map<?, ?> raw) {
        this.binder = binder;
        this.key = key;
        this.raw = raw;
    }

    /** The top table. */
    public static Section root(Map<String, Object> table, Resources resources, Problems problems) {
        return new Section(new Binder(resources, problems), "", table);
    }

    /** The full key of this table. */
    public String key() {
        return key;
    }

    public List<String> names() {
        return raw.keySet().stream().map(Object::toString).toList();
    }

    /** Whether the user gave this key, which counts as known from now on. */
    public boolean has(String name) {
        known.add(name);
        return raw.containsKey(name);
    }

    /** The table of that name, which is empty if the user left it out. */
    public Optional<Section> child(String name) {
        Object value = has(name) ? raw.get(name) : Map.of();
        if (!(value instanceof Map<?, ?> table)) {
            refuse(
                    name,
                    "found " + TomlText.value(Objects.requireNonNull(value)) + ", but it must be a table, ["
                            + TomlText.key(key, name) + "].");
            return Optional.empty();
        }
        Section child = new Section(binder, TomlText.key(key, name), table);
        if (has(name)) {
            given.put(name, child.given);
        }
        filled.put(name, child.filled);
        return Optional.of(child);
    }

    /** A table of that name with nothing in it, which leaves no trace in this one. */
    public Section blank(String name) {
        return new Section(binder, TomlText.key(key, name), Map.of());
    }

    /** The text under a key, or else the fallback. */
    public Optional<String> text(String name, String fallback) {
        if (has(name)) {
            return value(name, OptionType.Scalar.TEXT, ANY).map(String.class::cast);
        }
        filled.put(name, fallback);
        return Optional.of(fallback);
    }

    public <R extends Record> Optional<R> bind(Class<R> type) {
        return bind(Schema.of(type)).map(type::cast);
    }

    public Optional<Record> bind(Schema schema) {
        return bind(schema, option -> Optional.empty());
    }

    /** @param standIn may give the value of a required option that was left out */
    public Optional<Record> bind(Schema schema, Function<Option, Optional<?>> standIn) {
        List<Object> values = new ArrayList<>();
        schema.options().forEach(option -> option(option, standIn).ifPresent(values::add));
        return values.size() < schema.options().size() ? Optional.empty() : attempt(() -> schema.instantiate(values));
    }

    private Optional<?> option(Option option, Function<Option, Optional<?>> standIn) {
        String name = option.key();
        Optional<Object> value;
        if (has(name)) {
            value = value(name, option.shape(), option.range());
        } else if (option.fallback().isPresent()) {
            value = take(
                    name,
                    option.shape(),
                    option.range(),
                    Typed.parse(option.fallback().get()));
        } else if (option.optional()) {
            return Optional.of(Optional.empty());
        } else {
            Optional<?> other = standIn.apply(option);
            if (other.isEmpty()) {
                refuse(
                        name,
                        "is missing. Give " + option.shape().describe()
                                + (option.help().isEmpty() ? "." : " (" + option.help() + ")."));
            }
            return other;
        }
        return option.optional() && value.isPresent() ? Optional.of(value) : value;
    }

    /** The value under a key that the table has. */
    Optional<Object> value(String name, OptionType shape, Range range) {
        return take(name, shape, range, Objects.requireNonNull(raw.get(name)));
    }

    private Optional<Object> take(String name, OptionType shape, Range range, Object written) {
        Optional<Binder.Value> bound = binder.bind(shape, range, written, TomlText.key(key, name));
        bound.ifPresent(value -> {
            filled.put(name, value.filled());
            if (raw.containsKey(name)) {
                given.put(name, value.given());
            }
        });
        return bound.map(Binder.Value::value);
    }

    /** Does work for this table, and reports its {@link InputException} under this table's key. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException e) {
            binder.problems().add(key, e);
            return Optional.empty();
        }
    }

    /** Reports a problem of one key of this table. */
    public void refuse(String name, String message) {
        binder.problems().add(TomlText.key(key, name), message);
    }

    /** Reports each key that nobody has asked for. */
    public void refuseOthers() {
        names().stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> refuse(name, "unknown key. " + Spelling.advice(name, known)));
    }

    /** What the user wrote, with absolute paths. */
    public Map<String, Object> given() {
        return given;
    }

    /** The same with all defaults. */
    public Map<String, Object> filled() {
        return filled;
    }
}

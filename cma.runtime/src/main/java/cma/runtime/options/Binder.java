package cma.runtime.options;

import cma.api.service.InputException;
import cma.api.service.PerAxis;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes the value of one option from what the user wrote, and reports what is wrong with it. */
record Binder(Resources resources, Problems problems) {
    private static final List<String> AXES = List.of("radial", "along-track", "cross-track");

    /**
     * @param value for the service
     * @param given what the user wrote, with absolute paths
     * @param filled the same with all defaults
     */
    record Value(Object value, Object given, Object filled) {
        static Value of(Object value, Object given) {
            return new Value(value, given, given);
        }

        static Value of(Object value, Section table) {
            return new Value(value, table.given(), table.filled());
        }

        Value holding(Object other) {
            return new Value(other, given, filled);
        }
    }

    /** Empty if there is a problem. */
    Optional<Value> bind(OptionType shape, Range range, Object raw, String key) {
        try {
            if (shape instanceof OptionType.Table table) {
                Section section = section(shape, raw, key);
                Optional<Record> options = section.bind(table.schema());
                section.refuseOthers();
                return options.map(value -> Value.of(value, section));
            } else if (shape instanceof OptionType.ListOf list) {
                return list(list.element(), range, raw, key);
            } else if (shape instanceof OptionType.MapOf map) {
                Section section = section(shape, raw, key);
                return entries(section, section.names(), map.element(), range).map(all -> Value.of(all, section));
            } else if (shape instanceof OptionType.Axes axes) {
                return axes(axes, range, raw, key);
            } else if (shape == OptionType.Scalar.FORMAT) {
                Section section = section(shape, raw instanceof Map ? raw : Map.of("type", raw), key);
                return resources.format(section).map(format -> Value.of(format, section));
            }
            return Optional.of(single(shape, range, raw));
        } catch (InputException e) {
            problems.add(key, e);
            return Optional.empty();
        }
    }

    private Value single(OptionType shape, Range range, Object raw) {
        if (shape == OptionType.Scalar.FILES) {
            List<Path> paths =
                    items(raw).stream().map(item -> path(shape, item)).toList();
            if (paths.isEmpty()) {
                throw Scalars.mismatch(shape, raw);
            }
            return Value.of(resources.files(paths), raw instanceof List ? paths : paths.get(0));
        } else if (shape == OptionType.Scalar.FILE || shape == OptionType.Scalar.PATH) {
            Path path = path(shape, raw);
            return Value.of(shape == OptionType.Scalar.FILE ? resources.file(path) : path, path);
        }
        Object plain = Scalars.plain(shape, raw);
        return Value.of(Scalars.convert(shape, range, plain), plain);
    }

    private Path path(OptionType shape, Object raw) {
        if (Scalars.plain(OptionType.Scalar.TEXT, raw) instanceof String text && !text.isBlank()) {
            return resources.path(text, raw instanceof Typed);
        }
        throw Scalars.mismatch(shape, raw);
    }

    private Optional<Value> list(OptionType element, Range range, Object raw, String key) {
        List<?> items = items(raw);
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            bind(element, range, items.get(i), key + "[" + (i + 1) + "]").ifPresent(values::add);
        }
        return values.size() < items.size()
                ? Optional.empty()
                : Optional.of(new Value(
                        values.stream().map(Value::value).toList(),
                        values.stream().map(Value::given).toList(),
                        values.stream().map(Value::filled).toList()));
    }

    private Optional<Value> axes(OptionType.Axes shape, Range range, Object raw, String key) {
        boolean perAxis = raw instanceof Map<?, ?> table
                && (!(shape.element() instanceof OptionType.Table) || AXES.containsAll(table.keySet()));
        if (!perAxis) {
            return bind(shape.element(), range, raw, key).map(one -> one.holding(PerAxis.all(one.value())));
        }
        Section section = section(shape, raw, key);
        Optional<Map<String, Object>> values = entries(section, AXES, shape.element(), range);
        section.refuseOthers();
        return values.map(found -> AXES.stream()
                        .map(axis -> Optional.ofNullable(found.get(axis)))
                        .toList())
                .map(all -> Value.of(new PerAxis<>(all.get(0), all.get(1), all.get(2)), section));
    }

    private static Optional<Map<String, Object>> entries(
            Section section, List<String> names, OptionType shape, Range range) {
        Map<String, Object> values = new LinkedHashMap<>();
        boolean sound = true;
        for (String name : names) {
            if (section.has(name)) {
                Optional<Object> value = section.value(name, shape, range);
                value.ifPresent(found -> values.put(name, found));
                sound &= value.isPresent();
            }
        }
        return sound ? Optional.of(Collections.unmodifiableMap(values)) : Optional.empty();
    }

    private Section section(OptionType shape, Object raw, String key) {
        if (raw instanceof Map<?, ?> table) {
            return new Section(this, key, table);
        }
        throw Scalars.mismatch(shape, raw);
    }

    /** One value stands for a list of one. */
    private static List<?> items(Object raw) {
        return raw instanceof List<?> list ? list : List.of(raw);
    }
}

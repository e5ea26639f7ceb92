package cma.runtime.options;

import cma.api.time.Epoch;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes TOML with a header for each table. Jackson's writer has only dotted keys, which no user would want to edit. */
public final class TomlText {
    /** Deeper tables, such as a value for each axis, stand in one line. */
    private static final int HEADER_DEPTH = 2;

    private TomlText() {}

    public static String document(String comment, Map<String, Object> tables) {
        StringBuilder text = new StringBuilder();
        comment.lines().forEach(line -> text.append(("# " + line).strip()).append('\n'));
        table(text, "", tables, 0);
        return text.toString();
    }

    private static void table(StringBuilder text, String path, Map<?, ?> table, int depth) {
        Map<String, Map<?, ?>> children = new LinkedHashMap<>();
        StringBuilder lines = new StringBuilder();
        table.forEach((key, value) -> {
            if (depth < HEADER_DEPTH && value instanceof Map<?, ?> child) {
                children.put(key(path, key.toString()), child);
            } else {
                lines.append(pair(key, value)).append('\n');
            }
        });
        if (depth > 0 && (!lines.isEmpty() || children.isEmpty())) {
            text.append("\n[").append(path).append("]\n");
        }
        text.append(lines);
        children.forEach((key, child) -> table(text, key, child, depth + 1));
    }

    /** The full key of a name in the table with that full key, which is empty at the top. */
    public static String key(String table, String name) {
        return (table.isEmpty() ? "" : table + ".") + (name.matches("[A-Za-z0-9_-]+") ? name : quote(name));
    }

    public static String value(Object value) {
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(entry -> pair(entry.getKey(), entry.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        } else if (value instanceof List<?> list) {
            return list.stream().map(TomlText::value).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Typed typed) {
            return value(typed.value());
        } else if (value instanceof LocalDateTime time) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        } else if (value instanceof Number
                || value instanceof Boolean
                || value instanceof LocalDate
                || value instanceof Epoch) {
            return value.toString();
        }
        return quote(value.toString());
    }

    private static String pair(Object key, Object value) {
        return key("", key.toString()) + " = " + value(value);
    }

    /** The escapes of JSON are valid in a TOML string. */
    private static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}

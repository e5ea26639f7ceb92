package cma.runtime.commands;

import cma.runtime.options.Option;
import cma.runtime.options.OptionType;
import cma.runtime.options.Range;
import cma.runtime.options.Trees;
import cma.runtime.options.Typed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON Schema of options, as an editor sees TOML: dates are text. */
final class ValueSchema {
    /** The definition of a file format's name or table. */
    static final String FORMAT = "file-format";

    private static final String QUANTITY = "^\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*(1/|[^\\s\\d.])";
    private static final String DATE = "^\\d{4}-\\d\\d-\\d\\d";

    private ValueSchema() {}

    /** An object of keys and values in turn, in that order. */
    static Map<String, Object> node(Object... pairs) {
        Map<String, Object> node = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            node.put(pairs[i].toString(), pairs[i + 1]);
        }
        return node;
    }

    static Map<String, Object> reference(String definition) {
        return node("$ref", "#/definitions/" + definition);
    }

    static Map<String, Object> anyOf(List<?> choices) {
        return choices.isEmpty() ? node("not", Map.of()) : node("anyOf", choices);
    }

    /** A table with these keys and no others. */
    static Map<String, Object> table(Map<String, Object> properties, List<String> required) {
        return node("type", "object", "properties", properties, "required", required, "additionalProperties", false);
    }

    static Map<String, Object> table(List<Option> options) {
        return table(
                properties(options),
                options.stream().filter(Option::required).map(Option::key).toList());
    }

    static Map<String, Object> properties(List<Option> options) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Option option : options) {
            Map<String, Object> schema = of(option.shape(), option.range());
            schema.put("description", option.help() + " (" + OptionList.values(option) + ")");
            option.fallback().ifPresent(text -> schema.put("default", fallback(option, text)));
            properties.put(option.key(), schema);
        }
        return properties;
    }

    private static Object fallback(Option option, String text) {
        return Trees.mapLeaves(
                Typed.parse(text),
                leaf -> option.shape() == OptionType.Scalar.TEXT ? ((Typed) leaf).text() : ((Typed) leaf).value());
    }

    private static Map<String, Object> of(OptionType shape, Range range) {
        if (shape instanceof OptionType.Quantity) {
            return node("type", "string", "pattern", QUANTITY);
        } else if (shape instanceof OptionType.Choice choice) {
            return node("type", "string", "enum", List.copyOf(choice.constants().keySet()));
        } else if (shape instanceof OptionType.Table table) {
            return table(table.schema().options());
        } else if (shape instanceof OptionType.ListOf list) {
            return oneOrMore(of(list.element(), range));
        } else if (shape instanceof OptionType.MapOf map) {
            return node("type", "object", "additionalProperties", of(map.element(), range));
        } else if (shape instanceof OptionType.Axes axes) {
            Map<String, Object> one = of(axes.element(), range);
            return anyOf(List.of(one, table(node("radial", one, "along-track", one, "cross-track", one), List.of())));
        }
        return switch ((OptionType.Scalar) shape) {
            case INT, LONG -> number("integer", range);
            case NUMBER -> number("number", range);
            case BOOLEAN -> node("type", "boolean");
            case TEXT, PATH, FILE -> node("type", "string");
            case DATE -> node("type", "string", "pattern", DATE + "$");
            case EPOCH -> node("type", "string", "pattern", DATE + "([T ]\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?)?$");
            case FILES -> oneOrMore(node("type", "string"));
            case FORMAT -> anyOf(List.of(reference(FORMAT)));
        };
    }

    private static Map<String, Object> oneOrMore(Map<String, Object> one) {
        return anyOf(List.of(one, node("type", "array", "items", one)));
    }

    private static Map<String, Object> number(String type, Range range) {
        Map<String, Object> number = node("type", type);
        if (range.positive()) {
            number.put("exclusiveMinimum", 0);
        }
        if (Double.isFinite(range.min())) {
            number.put("minimum", range.min());
        }
        if (Double.isFinite(range.max())) {
            number.put("maximum", range.max());
        }
        return number;
    }
}

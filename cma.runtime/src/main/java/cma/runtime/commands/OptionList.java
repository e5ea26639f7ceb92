package cma.runtime.commands;

import cma.runtime.options.Option;
import cma.runtime.options.OptionType;
import cma.runtime.options.TomlText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The options of a record and of all tables within it, for a reader. */
final class OptionList {
    private OptionList() {}

    /** By their full keys. */
    static Map<String, Option> of(List<Option> options) {
        Map<String, Option> all = new LinkedHashMap<>();
        add("", options, all);
        return all;
    }

    /** What values it takes, with unit and range. */
    static String values(Option option) {
        String range = option.range().describe();
        return option.shape().describe() + (range.isEmpty() ? "" : ", " + range);
    }

    private static void add(String table, List<Option> options, Map<String, Option> all) {
        for (Option option : options) {
            String key = TomlText.key(table, option.key());
            all.put(key, option);
            descend(key, option.shape(), all);
        }
    }

    private static void descend(String key, OptionType shape, Map<String, Option> all) {
        if (shape instanceof OptionType.Table table) {
            add(key, table.schema().options(), all);
        } else if (shape instanceof OptionType.ListOf list) {
            descend(key + "[]", list.element(), all);
        } else if (shape instanceof OptionType.MapOf map) {
            descend(key + ".NAME", map.element(), all);
        } else if (shape instanceof OptionType.Axes axes) {
            descend(key, axes.element(), all);
        }
    }
}

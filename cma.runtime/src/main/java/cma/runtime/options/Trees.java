package cma.runtime.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Nested tables and lists, as TOML has them. */
public final class Trees {
    private Trees() {}

    /** A copy in which the function has replaced all but tables and lists. */
    public static Object mapLeaves(Object tree, UnaryOperator<Object> change) {
        if (tree instanceof Map<?, ?> table) {
            return mapTable(table, change);
        } else if (tree instanceof List<?> list) {
            return list.stream().map(item -> mapLeaves(item, change)).collect(Collectors.toCollection(ArrayList::new));
        }
        return change.apply(tree);
    }

    /** The same for a table. */
    public static Map<String, Object> mapTable(Map<?, ?> table, UnaryOperator<Object> change) {
        Map<String, Object> copy = new LinkedHashMap<>();
        table.forEach((key, value) -> copy.put(key.toString(), mapLeaves(value, change)));
        return copy;
    }
}

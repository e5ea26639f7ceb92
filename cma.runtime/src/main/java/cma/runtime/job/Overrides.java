package cma.runtime.job;

import cma.runtime.options.Problems;
import cma.runtime.options.Trees;
import cma.runtime.options.Typed;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Applies {@code --set key=value} to the tables of a job. */
final class Overrides {
    private static final String PART = "\"[^\"]*\"|'[^']*'|[^.=\"']+";
    private static final Pattern PARTS = Pattern.compile(PART);
    private static final Pattern SETTING =
            Pattern.compile("((?:" + PART + ")(?:\\.(?:" + PART + "))*) *=(.*)", Pattern.DOTALL);

    private Overrides() {}

    static void apply(String setting, Map<String, Object> tables, Problems problems) {
        Matcher parts = SETTING.matcher(setting);
        if (!parts.matches()) {
            problems.add("--set " + setting, "must be key=value, as in --set estimate.degree=60.");
            return;
        }
        List<String> names = PARTS.matcher(parts.group(1))
                .results()
                .map(part -> part.group().strip().replaceAll("^[\"']|[\"']$", ""))
                .toList();
        Map<String, Object> table = tables;
        for (String name : names.subList(0, names.size() - 1)) {
            if (!(table.getOrDefault(name, Map.of()) instanceof Map<?, ?> inner)) {
                problems.add("--set " + setting, "'" + name + "' is a value and not a table. Set it as a whole.");
                return;
            }
            Map<String, Object> copy = Trees.mapTable(inner, leaf -> leaf);
            table.put(name, copy);
            table = copy;
        }
        table.put(names.get(names.size() - 1), Typed.parse(parts.group(2).strip()));
    }
}

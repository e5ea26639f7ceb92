package cma.runtime.commands;

import static cma.runtime.commands.ValueSchema.anyOf;
import static cma.runtime.commands.ValueSchema.node;
import static cma.runtime.commands.ValueSchema.reference;

import cma.api.data.FileFormat;
import cma.api.observation.ObservableType;
import cma.runtime.job.TopTable;
import cma.runtime.options.Option;
import cma.runtime.options.OptionType;
import cma.runtime.options.Schema;
import cma.runtime.services.Installed;
import cma.runtime.services.Pin;
import cma.runtime.services.Registry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The JSON Schema (draft 7) of a job. A choice of service is an {@code anyOf} of whole tables, which editors follow more
 * widely than {@code if} and {@code then}.
 */
final class JobSchema {
    private final Registry registry;
    private final Map<String, Object> definitions = new TreeMap<>();

    JobSchema(Registry registry) {
        this.registry = registry;
    }

    Map<String, Object> document() {
        Map<String, Object> tables = new LinkedHashMap<>();
        for (TopTable table : TopTable.values()) {
            Map<String, Object> schema = table.point()
                    .map(point -> serviceTable(table, point))
                    .orElseGet(() -> ValueSchema.table(table.options()));
            schema.put("description", table.help());
            tables.put(table.key(), schema);
        }
        Map<String, List<Object>> formats = define(FileFormat.class, "type", List.of());
        definitions.put(
                ValueSchema.FORMAT,
                anyOf(List.of(node("enum", List.copyOf(formats.keySet())), named("type", formats))));

        Map<String, Object> document = node("$schema", "http://json-schema.org/draft-07/schema#", "title", "CMA job");
        document.putAll(ValueSchema.table(
                tables,
                Stream.of(TopTable.values())
                        .filter(TopTable::isRequired)
                        .map(TopTable::key)
                        .toList()));
        document.put("definitions", definitions);
        return document;
    }

    private Map<String, Object> serviceTable(TopTable table, Class<?> point) {
        Map<String, List<Object>> services = define(point, table.selector(), table.options());
        definitions.put(table.key(), named(table.selector(), services));
        Object named = reference(table.key());
        if (table.isGroup()) {
            Map<String, Object> byName = new LinkedHashMap<>();
            services.forEach((name, own) -> byName.put(name, anyOf(List.of(anyOf(own), named))));
            return node("type", "object", "properties", byName, "additionalProperties", named);
        }
        Object unnamed = table.defaultType().isEmpty()
                ? ValueSchema.table(List.of())
                : anyOf(services.getOrDefault(table.defaultType(), List.of()));
        return anyOf(List.of(unnamed, named));
    }

    /** A table that names any of the services. */
    private static Map<String, Object> named(String selector, Map<String, List<Object>> services) {
        Map<String, Object> schema = node("type", "object", "required", List.of(selector));
        schema.putAll(anyOf(services.values().stream().flatMap(List::stream).toList()));
        return schema;
    }

    /** Defines the table of each service of an extension point, and gives the references by service name. */
    private Map<String, List<Object>> define(Class<?> point, String selector, List<Option> common) {
        Map<String, List<Object>> references = new TreeMap<>();
        for (Installed service : registry.services()) {
            if (service.point() == point) {
                String id = (service.kind() + "." + service.name()).replaceAll("[^\\w.-]", "_");
                while (definitions.containsKey(id)) {
                    id += "_";
                }
                definitions.put(id, table(service, selector, common));
                references
                        .computeIfAbsent(service.name(), name -> new ArrayList<>())
                        .add(reference(id));
            }
        }
        return references;
    }

    private Map<String, Object> table(Installed service, String selector, List<Option> common) {
        List<Option> options = Stream.concat(common.stream(), service.schema().options().stream())
                .toList();
        Map<String, Object> properties = node(selector, node("const", service.name(), "description", service.help()));
        properties.put(
                Pin.KEY,
                node(
                        "type",
                        "string",
                        "pattern",
                        "^" + service.bundle().replace(".", "\\.") + "( .+)?$",
                        "default",
                        service.bundle(),
                        "description",
                        Schema.of(Pin.class).options().get(0).help()));
        properties.putAll(ValueSchema.properties(options));
        // A simulation gives observation tables their files.
        List<String> required = options.stream()
                .filter(option -> option.required()
                        && !(service.point() == ObservableType.class && option.shape() == OptionType.Scalar.FILES))
                .map(Option::key)
                .collect(Collectors.toCollection(ArrayList::new));
        if (registry.shadowing(service).isPresent()) {
            required.add(Pin.KEY);
        }
        Map<String, Object> table = ValueSchema.table(properties, required);
        table.put("description", service.help());
        return table;
    }
}

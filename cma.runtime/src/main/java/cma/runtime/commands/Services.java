package cma.runtime.commands;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.service.Argument;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.ServiceName;
import cma.runtime.options.Option;
import cma.runtime.options.Shape;
import cma.runtime.options.Spelling;
import cma.runtime.options.TomlText;
import cma.runtime.services.Installed;
import cma.runtime.services.Lease;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** {@code cma services [NAME]}. */
@Component
@ServiceName("services")
@Help("Lists the installed services, or shows the options of one")
public final class Services implements Command<Services.Options> {
    private final BundleContext context;

    public record Options(
            @Argument("NAME") @Help("The service whose options to show")
            Optional<String> name) {}

    @Activate
    public Services(BundleContext context) {
        this.context = context;
    }

    @Override
    public Result run(Options options, Session session) {
        try (Lease lease = new Lease(context)) {
            List<Installed> all = lease.registry().winners().stream()
                    .sorted(Comparator.comparing(Installed::kind).thenComparing(Installed::name))
                    .toList();
            return options.name().map(name -> describe(name, all)).orElseGet(() -> list(all));
        }
    }

    private static Result list(List<Installed> all) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("KIND", "NAME", "BUNDLE", "VERSION"));
        all.forEach(service -> rows.add(List.of(service.kind(), service.name(), service.bundle(), service.version())));
        return new Result(
                Columns.of(rows), all.stream().map(Installed::identity).toList());
    }

    /** Services of several kinds may share the name. */
    private static Result describe(String name, List<Installed> all) {
        StringJoiner text = new StringJoiner("\n");
        List<Object> json = new ArrayList<>();
        for (Installed service : all) {
            if (service.name().equals(name)) {
                Map<String, Option> options = new LinkedHashMap<>();
                flatten("", new Shape.Table(service.schema()), options);
                StringBuilder lines = new StringBuilder(
                        name + " (" + service.kind() + ", from " + service.bundle() + " " + service.version() + ")\n"
                                + service.help() + "\n\n" + (options.isEmpty() ? "No options.\n" : ""));
                options.forEach((key, option) -> lines.append(text(key, option)));
                text.add(lines);
                Map<String, Object> entry = service.identity();
                entry.put("help", service.help());
                entry.put(
                        "options",
                        options.entrySet().stream()
                                .map(o -> json(o.getKey(), o.getValue()))
                                .toList());
                json.add(entry);
            }
        }
        if (json.isEmpty()) {
            throw new InputException("no service named '" + name + "' is installed. "
                    + Spelling.advice(
                            name,
                            all.stream()
                                    .map(Installed::name)
                                    .distinct()
                                    .sorted()
                                    .toList()));
        }
        return new Result(text.toString(), json);
    }

    /** The options of all tables within a shape, by their full keys. */
    private static void flatten(String key, Shape shape, Map<String, Option> options) {
        if (shape instanceof Shape.Table table) {
            for (Option option : table.schema().options()) {
                String inner = TomlText.key(key, option.key());
                options.put(inner, option);
                flatten(inner, option.shape(), options);
            }
        } else if (shape instanceof Shape.ListOf list) {
            flatten(key + "[]", list.element(), options);
        } else if (shape instanceof Shape.MapOf map) {
            flatten(key + ".NAME", map.element(), options);
        } else if (shape instanceof Shape.Axes axes) {
            flatten(key, axes.element(), options);
        }
    }

    private static String text(String key, Option option) {
        String range = option.range().describe();
        return "  " + key + ": " + option.shape().describe() + (range.isEmpty() ? "" : ", " + range) + "; "
                + option.fallback().map(value -> "default " + value).orElse(option.required() ? "required" : "optional")
                + "\n      " + option.help() + "\n";
    }

    private static Map<String, Object> json(String key, Option option) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("key", key);
        json.put("type", option.shape().describe());
        json.put("required", option.required());
        option.fallback().ifPresent(value -> json.put("default", value));
        if (!option.range().unit().isEmpty()) {
            json.put("unit", option.range().unit());
        }
        json.put("help", option.help());
        return json;
    }
}

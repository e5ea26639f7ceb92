package cma.runtime.commands;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.service.Argument;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.ServiceName;
import cma.runtime.options.Option;
import cma.runtime.options.Spelling;
import cma.runtime.services.Installed;
import cma.runtime.services.Lease;
import cma.runtime.services.Registry;
import java.util.ArrayList;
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
            @Argument("NAME") @Help("The service whose options to show, or a kind such as file-format to list")
            Optional<String> name) {}

    @Activate
    public Services(BundleContext context) {
        this.context = context;
    }

    @Override
    public Result run(Options options, Session session) {
        try (Lease lease = new Lease(context)) {
            Registry registry = lease.registry();
            // The sort is stable, so a winner stands before those that it shadows.
            List<Installed> all = registry.services().stream()
                    .sorted(Installed.BY_KIND_AND_NAME)
                    .toList();
            return options.name().map(name -> describe(name, all, registry)).orElseGet(() -> list(all, registry));
        }
    }

    private static Result list(List<Installed> all, Registry registry) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("KIND", "NAME", "BUNDLE", "VERSION", "RANKING", ""));
        all.forEach(service -> rows.add(List.of(
                service.kind(),
                service.name(),
                service.bundle(),
                service.version(),
                Integer.toString(service.ranking()),
                registry.shadowing(service)
                        .map(winner -> "shadowed by " + winner.origin())
                        .orElse(""))));
        return new Result(
                Columns.of(rows),
                all.stream().map(service -> entry(service, registry)).toList());
    }

    private static Map<String, Object> entry(Installed service, Registry registry) {
        Map<String, Object> entry = service.identity();
        Optional<Installed> winner = registry.shadowing(service);
        entry.put("ranking", service.ranking());
        entry.put("shadowed", winner.isPresent());
        winner.ifPresent(other -> entry.put("shadowed-by", other.origin()));
        return entry;
    }

    /** Services of several kinds may share the name. */
    private static Result describe(String name, List<Installed> all, Registry registry) {
        StringJoiner text = new StringJoiner("\n");
        List<Object> json = new ArrayList<>();
        for (Installed service : all) {
            if (service.name().equals(name)) {
                Map<String, Option> options = OptionList.of(service.schema().options());
                String shadow = registry.shadowing(service)
                        .map(winner -> "Shadowed by " + winner.origin() + "; a job takes this one with bundle = \""
                                + service.origin() + "\".\n")
                        .orElse("");
                StringBuilder lines = new StringBuilder(name + " (" + service.kind() + ", from " + service.origin()
                        + ")\n" + shadow + service.help() + "\n\n" + (options.isEmpty() ? "No options.\n" : ""));
                options.forEach((key, option) -> lines.append(text(key, option)));
                text.add(lines);
                Map<String, Object> entry = entry(service, registry);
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
            List<Installed> ofKind =
                    all.stream().filter(service -> service.kind().equals(name)).toList();
            if (!ofKind.isEmpty()) {
                return list(ofKind, registry);
            }
            throw new InputException("no service named '" + name + "' is installed. "
                    + Spelling.shortAdvice(
                            name,
                            all.stream()
                                    .map(Installed::name)
                                    .distinct()
                                    .sorted()
                                    .toList(),
                            "cma services"));
        }
        return new Result(text.toString(), json);
    }

    private static String text(String key, Option option) {
        return "  " + key + ": " + OptionList.values(option) + "; "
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

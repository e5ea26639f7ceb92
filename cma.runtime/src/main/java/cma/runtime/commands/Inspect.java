package cma.runtime.commands;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.data.InputFile;
import cma.api.service.Argument;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.runtime.files.DataFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** {@code cma inspect FILE}. */
@Component
@ServiceName("inspect")
@Help("Shows what a data file holds")
public final class Inspect implements Command<Inspect.Options> {

    public record Options(
            @Argument("FILE") @Help("A data file in any installed format, packed or not")
            InputFile file) {}

    @Override
    public Result run(Options options, Session session) {
        DataFile.Reading reading = ((DataFile) options.file()).reading();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("file", options.file().name());
        facts.put("format", reading.format());
        reading.content().summary().forEach(facts::putIfAbsent);
        String text = Columns.of(facts.entrySet().stream()
                .map(fact -> List.of(fact.getKey(), show(fact.getValue())))
                .toList());
        return new Result(text, facts);
    }

    private static String show(Object value) {
        return value instanceof List<?> list
                ? list.stream().map(Inspect::show).collect(Collectors.joining(", "))
                : value.toString();
    }
}

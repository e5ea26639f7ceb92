package cma.runtime.commands;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.data.FormatChoice;
import cma.api.service.Argument;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.runtime.files.DataFile;
import cma.runtime.files.Matches;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** {@code cma inspect FILE}. */
@Component
@ServiceName("inspect")
@Help("Shows what a data file, an archive or a folder holds")
public final class Inspect implements Command<Inspect.Options> {

    static final String INPUT_FORMAT =
            "The format to read, as a job gives it: '{ type = \"table\", columns = [\"mjd\", \"x\", \"y\", \"z\"] }'";

    public record Options(
            @Argument("FILE") @Help("A data file in any installed format, packed or not; or an archive or a folder")
            Path file,

            @Help(INPUT_FORMAT) Optional<FormatChoice> inputFormat) {}

    @Override
    public Result run(Options options, Session session) {
        Path path = options.file();
        if (Files.isDirectory(path) || Matches.holdsSeveral((DataFile) session.input(path))) {
            return new Contents(path, options.inputFormat(), session).list();
        }
        Map<String, Object> facts = facts(((DataFile) session.input(path)).as(options.inputFormat()));
        String text = Columns.of(facts.entrySet().stream()
                .map(fact -> List.of(fact.getKey(), show(fact.getValue())))
                .toList());
        return new Result(text, facts);
    }

    static Map<String, Object> facts(DataFile file) {
        DataFile.Reading reading = file.reading();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("file", file.name());
        facts.put("format", reading.format());
        reading.content().summary().forEach(facts::putIfAbsent);
        return facts;
    }

    private static String show(Object value) {
        return value instanceof List<?> list
                ? list.stream().map(Inspect::show).collect(Collectors.joining(", "))
                : value.toString();
    }
}

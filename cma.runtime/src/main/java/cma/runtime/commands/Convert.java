package cma.runtime.commands;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.data.Dataset;
import cma.api.data.FormatChoice;
import cma.api.data.InputFile;
import cma.api.gravity.GravityModel;
import cma.api.gravity.LowDegrees;
import cma.api.service.Argument;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.runtime.files.Conversion;
import cma.runtime.files.DataFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** {@code cma convert IN OUT}. */
@Component
@ServiceName("convert")
@Help("Writes the content of a data file in another format")
public final class Convert implements Command<Convert.Options> {

    public record Options(
            @Argument("IN") @Help("A data file in any installed format, packed or not")
            InputFile input,

            @Argument("OUT") @Help("The new file; packed if its name ends in .gz or .bz2")
            Path output,

            @Help("The format to write; if left out, the one in the name of OUT, or the only one that fits")
            Optional<String> format,

            @Help(Inspect.INPUT_FORMAT) Optional<FormatChoice> inputFormat,

            @Help("A TN-13 table, whose degree 1 replaces that of a monthly field")
            Optional<InputFile> geocenter,

            @Help("A TN-14 table, whose C20 and C30 replace those of a monthly field")
            Optional<InputFile> zonals) {}

    @Override
    public Result run(Options options, Session session) {
        DataFile input = ((DataFile) options.input()).as(options.inputFormat());
        Dataset content = content(input, options);
        DataFile.Reading written = new Conversion(input, content, options.output()).write(options.format(), session);
        String output = session.input(options.output()).name();
        Map<String, Object> kept = written.content().summary();
        content.summary().forEach((key, value) -> {
            if (!value.equals(kept.get(key))) {
                session.log()
                        .warn(output + ": '" + key + "' was " + value + ", and is " + kept.getOrDefault(key, "absent")
                                + " in the format " + written.format() + ".");
            }
        });
        if (written.content() instanceof GravityModel model) {
            int degree = model.constant().degree();
            if (!model.constant().absent().inDegrees(2, degree).isEmpty()) {
                session.log()
                        .warn(output + " has no rows for "
                                + model.constant().absent().describe(degree)
                                + ", as the field lacks them. Other programs may take them for zeros.");
            }
        }
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("file", output);
        facts.put("format", written.format());
        kept.forEach(facts::putIfAbsent);
        return new Result(
                "Wrote " + output + ": " + kept.get("content") + " in the format " + written.format() + "\n", facts);
    }

    private static Dataset content(InputFile input, Options options) {
        List<InputFile> tables = Stream.concat(options.geocenter().stream(), options.zonals().stream())
                .toList();
        if (tables.isEmpty()) {
            return input.read(Dataset.class);
        }
        GravityModel model = input.read(GravityModel.class);
        for (InputFile table : tables) {
            model = LowDegrees.replace(model, table);
        }
        return model;
    }
}

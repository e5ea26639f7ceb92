package cma.runtime.cli;

import cma.api.service.InputException;
import cma.runtime.options.Option;
import cma.runtime.options.OptionType;
import cma.runtime.options.Schema;
import cma.runtime.options.Spelling;
import cma.runtime.options.Trees;
import cma.runtime.options.Typed;
import cma.runtime.services.Installed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The arguments of one command, from its record of options. Picocli splits them and lays out the help; it converts nothing. */
final class Syntax {
    private static final int WIDTH = 110;

    private final CommandSpec spec;
    private final Map<Option, ArgSpec> arguments = new LinkedHashMap<>();

    Syntax(Installed command) {
        spec = spec("cma " + command.name(), command.help());
        List<Option> options = new ArrayList<>(command.schema().options());
        options.addAll(Schema.of(CommonOptions.class).options());
        for (Option option : options) {
            ArgSpec argument =
                    option.argument().map(label -> positional(option, label)).orElseGet(() -> named(option));
            spec.add(argument);
            arguments.put(option, argument);
        }
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help")
                .build());
    }

    /** The help of {@code cma} itself. */
    static String overview(List<Installed> commands) {
        CommandSpec root =
                spec("cma", "Satellite orbits and the Earth's gravity field by the Celestial Mechanics Approach.");
        root.usageMessage()
                .customSynopsis("cma COMMAND [OPTIONS]", "       cma --version")
                .footer("%n'cma COMMAND --help' shows the options of one command.");
        commands.stream()
                .sorted(Comparator.comparing(Installed::name))
                .forEach(command -> root.addSubcommand(command.name(), spec(command.name(), command.help())));
        return help(root);
    }

    String help() {
        return help(spec);
    }

    /**
     * The arguments as a table by the options' keys; empty if they ask for help.
     *
     * @throws InputException if they do not fit
     */
    Optional<Map<String, Object>> parse(List<String> words) {
        ParseResult result;
        try {
            result = new CommandLine(spec)
                    .setExpandAtFiles(false)
                    .setTrimQuotes(false)
                    .parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            String advice = e instanceof CommandLine.UnmatchedArgumentException unmatched && unmatched.isUnknownOption()
                    ? Spelling.advice(
                            unmatched.getUnmatched().get(0),
                            spec.options().stream().map(OptionSpec::longestName).toList())
                    : "See '" + spec.name() + " --help'.";
            throw new InputException(e.getMessage() + ". " + advice, e);
        }
        Map<String, Object> table = new LinkedHashMap<>();
        arguments.forEach((option, argument) -> {
            if (result.matchedArgs().stream().anyMatch(argument::equals)) {
                Object value = argument.getValue();
                table.put(option.key(), Trees.mapLeaves(value, word -> value(option, word.toString())));
            }
        });
        return result.isUsageHelpRequested() ? Optional.empty() : Optional.of(table);
    }

    /** How the user knows the option of a full key. */
    String label(String key) {
        return arguments.keySet().stream()
                .filter(option -> key.equals(option.key()) || key.startsWith(option.key() + "["))
                .flatMap(option -> option.argument().stream())
                .findFirst()
                .orElse(key.isEmpty() ? spec.name() : "--" + key);
    }

    /** The shell has already taken the quotes from text and paths. */
    private static Object value(Option option, String word) {
        return Set.<OptionType>of(
                                OptionType.Scalar.TEXT,
                                OptionType.Scalar.PATH,
                                OptionType.Scalar.FILE,
                                OptionType.Scalar.FILES)
                        .contains(element(option))
                ? Typed.literal(word)
                : Typed.parse(word);
    }

    private static OptionType element(Option option) {
        return option.shape() instanceof OptionType.ListOf list ? list.element() : option.shape();
    }

    private ArgSpec positional(Option option, String label) {
        int index = spec.positionalParameters().size();
        boolean many = option.shape() instanceof OptionType.ListOf;
        return PositionalParamSpec.builder()
                .paramLabel(label)
                .index(many ? index + "..*" : Integer.toString(index))
                .arity((option.required() ? "1" : "0") + (many ? "..*" : "..1"))
                .required(option.required())
                .type(many ? List.class : String.class)
                .auxiliaryTypes(String.class)
                .description(describe(option))
                .build();
    }

    private static ArgSpec named(Option option) {
        OptionSpec.Builder builder = OptionSpec.builder("--" + option.key())
                .required(option.required())
                .description(describe(option));
        if (option.shape() == OptionType.Scalar.BOOLEAN) {
            return builder.type(boolean.class).build();
        }
        // Other values may hold commas, so their options are only repeated.
        if (option.shape() instanceof OptionType.ListOf
                && (element(option) instanceof OptionType.Choice || element(option) == OptionType.Scalar.INT)) {
            builder.splitRegex("\\s*,\\s*").splitRegexSynopsisLabel(",");
        }
        return builder.type(option.shape() instanceof OptionType.ListOf ? List.class : String.class)
                .auxiliaryTypes(String.class)
                .paramLabel(
                        element(option) == OptionType.Scalar.PATH
                                ? "PATH"
                                : option.shape() == OptionType.Scalar.INT ? "N" : "VALUE")
                .build();
    }

    private static String describe(Option option) {
        return option.help()
                + (option.shape() instanceof OptionType.Choice choice ? "; " + choice.describe() : "")
                + option.fallback()
                        .filter(text -> !text.equals("false"))
                        .map(text -> " (default: " + text + ")")
                        .orElse("");
    }

    private static CommandSpec spec(String name, String description) {
        CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
        spec.usageMessage()
                .description(escape(description))
                .width(WIDTH)
                .sortOptions(false)
                .abbreviateSynopsis(true);
        return spec;
    }

    private static String help(CommandSpec spec) {
        return new CommandLine(spec).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    /** Picocli takes a command's description as a format string. */
    private static String escape(String text) {
        return text.replace("%", "%%");
    }
}

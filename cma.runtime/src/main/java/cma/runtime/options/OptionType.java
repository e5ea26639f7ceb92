package cma.runtime.options;

import cma.api.data.FormatChoice;
import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.service.Keys;
import cma.api.service.PerAxis;
import cma.api.time.Epoch;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What kind of value an option takes. */
public sealed interface OptionType {

    /** A few words for help and messages. */
    String describe();

    /** A value that has no parts, or whose parts only another service knows. */
    enum Scalar implements OptionType {
        INT("a whole number", int.class, Integer.class),
        LONG("a whole number", long.class, Long.class),
        NUMBER("a number", double.class, Double.class),
        BOOLEAN("true or false", boolean.class, Boolean.class),
        TEXT("text in quotes", String.class),
        DATE("a date such as 2014-01-15", LocalDate.class),
        EPOCH("a GPS time such as 2014-01-15T12:00:00", Epoch.class),
        PATH("a path", Path.class),
        FILE("the path of a file", InputFile.class),
        FILES("a path or a list of paths, which may hold {date} or a glob", InputFiles.class),
        FORMAT("a format's name, or a table with its type and options", FormatChoice.class);

        private final String words;

        @SuppressWarnings("ImmutableEnumChecker") // made by List.of
        private final List<Class<?>> types;

        Scalar(String words, Class<?>... types) {
            this.words = words;
            this.types = List.of(types);
        }

        @Override
        public String describe() {
            return words;
        }
    }

    /** A number with a unit, which the service gets in {@code unit}. */
    record Quantity(String unit) implements OptionType {
        @Override
        public String describe() {
            return "a quantity in " + unit + " or a like unit";
        }
    }

    /** One of an enum's constants, by their spellings. */
    record Choice(Map<String, Enum<?>> constants) implements OptionType {
        @Override
        public String describe() {
            return "one of " + String.join(", ", constants.keySet());
        }
    }

    record Table(Schema schema) implements OptionType {
        @Override
        public String describe() {
            return "a table";
        }
    }

    record ListOf(OptionType element) implements OptionType {
        @Override
        public String describe() {
            return "a list, each " + element.describe();
        }
    }

    record MapOf(OptionType element) implements OptionType {
        @Override
        public String describe() {
            return "a table with names of your choice, each " + element.describe();
        }
    }

    record Axes(OptionType element) implements OptionType {
        @Override
        public String describe() {
            return element.describe() + ", or a table of radial, along-track and cross-track";
        }
    }

    /**
     * @param unit of the numbers in it, if they are quantities
     * @throws IllegalArgumentException if options cannot have that type
     */
    static OptionType of(Type type, Optional<String> unit) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Type raw = generic.getRawType();
            if (raw.equals(List.class)) {
                return new ListOf(of(arguments[0], unit));
            } else if (raw.equals(PerAxis.class)) {
                return new Axes(of(arguments[0], unit));
            } else if (raw.equals(Map.class) && arguments[0].equals(String.class)) {
                return new MapOf(of(arguments[1], unit));
            }
        } else if (type instanceof Class<?> plain) {
            for (Scalar scalar : Scalar.values()) {
                if (scalar.types.contains(plain)) {
                    return scalar == Scalar.NUMBER && unit.isPresent() ? new Quantity(unit.get()) : scalar;
                }
            }
            if (plain.isEnum()) {
                Map<String, Enum<?>> constants = new LinkedHashMap<>();
                for (Object constant : plain.getEnumConstants()) {
                    constants.put(Keys.of((Enum<?>) constant), (Enum<?>) constant);
                }
                return new Choice(constants);
            } else if (plain.isRecord()) {
                return new Table(Schema.of(plain.asSubclass(Record.class)));
            }
        }
        throw new IllegalArgumentException("An option cannot have the type " + type.getTypeName());
    }
}

package cma.runtime.options;

import cma.api.service.InputException;
import cma.api.time.Epoch;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** Converts single values of TOML to those of options. Each method throws {@link InputException} for a wrong one. */
final class Scalars {
    private Scalars() {}

    /** The value as the option's shape sees it: where text is wanted, what was typed is text. */
    static Object plain(OptionType shape, Object raw) {
        if (raw instanceof Typed typed) {
            return shape == OptionType.Scalar.TEXT || shape instanceof OptionType.Choice ? typed.text() : typed.value();
        }
        return raw;
    }

    static Object convert(OptionType shape, Range range, Object value) {
        Object converted = convert(shape, value).orElseThrow(() -> mismatch(shape, value));
        if (converted instanceof Number number) {
            if (!Double.isFinite(number.doubleValue())) {
                throw new InputException("found " + TomlText.value(value) + ", but a finite number is needed.");
            } else if (!range.allows(number.doubleValue())) {
                throw new InputException(
                        "found " + TomlText.value(value) + ", but it must be " + range.describe() + ".");
            }
        }
        return converted;
    }

    static InputException mismatch(OptionType shape, Object value) {
        return new InputException("found " + TomlText.value(value) + ", but it must be " + shape.describe() + ".");
    }

    private static Optional<?> convert(OptionType shape, Object value) {
        if (shape instanceof OptionType.Quantity quantity && (value instanceof String || value instanceof Number)) {
            return Optional.of(Quantities.parse(value.toString(), quantity.unit()));
        } else if (shape instanceof OptionType.Choice choice && value instanceof String name) {
            return Optional.of(Spelling.meant(name, choice.constants().keySet())
                    .map(choice.constants()::get)
                    .orElseThrow(() -> new InputException("unknown value '" + name + "'. "
                            + Spelling.advice(name, choice.constants().keySet()))));
        } else if (shape instanceof OptionType.Scalar scalar) {
            return switch (scalar) {
                case INT -> whole(value, Integer.SIZE).map(BigInteger::intValue);
                case LONG -> whole(value, Long.SIZE).map(BigInteger::longValue);
                case NUMBER -> as(Number.class, value).map(Number::doubleValue);
                case BOOLEAN -> as(Boolean.class, value);
                case TEXT -> as(String.class, value);
                case DATE -> as(LocalDate.class, time(value));
                case EPOCH ->
                    time(value) instanceof LocalDate day
                            ? Optional.of(Epoch.of(day))
                            : as(LocalDateTime.class, time(value)).map(Epoch::of);
                default -> Optional.empty();
            };
        }
        return Optional.empty();
    }

    private static Optional<BigInteger> whole(Object value, int bits) {
        if (!(value instanceof Integer || value instanceof Long || value instanceof BigInteger)) {
            return Optional.empty();
        }
        BigInteger number = new BigInteger(value.toString());
        if (number.bitLength() >= bits) {
            throw new InputException("found " + value + ", which is too large: it must fit in " + bits + " bits.");
        }
        return Optional.of(number);
    }

    /** A date or time may stand in quotes too. */
    private static Object time(Object value) {
        try {
            if (value instanceof String text) {
                return text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text);
            }
            return value;
        } catch (DateTimeParseException noTime) {
            return value;
        }
    }

    private static <T> Optional<T> as(Class<T> type, Object value) {
        return Optional.of(value).filter(type::isInstance).map(type::cast);
    }
}

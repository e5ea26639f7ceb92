package cma.api.service;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;

/** Spells Java names as users write them. */
public final class Keys {

    private Keys() {}

    /** {@code ZERO_TIDE} is {@code zero-tide}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A table's or satellite's name as part of a file's: each byte that a file system might refuse becomes {@code %XX}. */
    public static String fileName(String name) {
        StringBuilder safe = new StringBuilder();
        for (byte b : name.getBytes(StandardCharsets.UTF_8)) {
            boolean plain =
                    b > 0 && (Character.isLetterOrDigit(b) || b == '-' || b == '_' || (b == '.' && !safe.isEmpty()));
            safe.append(
                    plain
                            ? Character.toString(b)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
        }
        return safe.toString();
    }

    /** {@code meanPole} is {@code mean-pole}. */
    public static String of(String camelCase) {
        return camelCase.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }
}

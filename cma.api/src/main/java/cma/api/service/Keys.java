package cma.api.service;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.CRC32;

/** Spells Java names as users write them. */
public final class Keys {

    /** In bytes, on all common file systems. */
    private static final int LONGEST_FILE_NAME = 255;

    private Keys() {}

    /** {@code ZERO_TIDE} is {@code zero-tide}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * A table's or satellite's name as part of a file's: each byte that a file system might refuse becomes {@code %XX}. It leaves
     * room for 30 more characters.
     */
    public static String fileName(String name) {
        return shortened(escaped(name), LONGEST_FILE_NAME - 30);
    }

    /** A whole file name: the same, as long as it may be beside this ending. */
    public static String fileName(String name, String ending) {
        return shortened(escaped(name), LONGEST_FILE_NAME - ending.length()) + ending;
    }

    /** A checksum of the whole keeps long names apart. */
    private static String shortened(String name, int most) {
        if (name.length() <= most) {
            return name;
        }
        CRC32 checksum = new CRC32();
        checksum.update(name.getBytes(StandardCharsets.US_ASCII));
        String mark = "-" + HexFormat.of().toHexDigits((int) checksum.getValue());
        return name.substring(0, most - mark.length()).replaceFirst("%.?$", "") + mark;
    }

    private static String escaped(String name) {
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

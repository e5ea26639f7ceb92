package cma.api.service;

import java.util.Locale;

/** Spells Java names as users write them. */
public final class Keys {

    private Keys() {}

    /** {@code ZERO_TIDE} is {@code zero-tide}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** {@code meanPole} is {@code mean-pole}. */
    public static String of(String camelCase) {
        return camelCase.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }
}

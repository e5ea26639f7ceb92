package cma.formats.gravity;

import cma.api.gravity.Scale;
import cma.api.service.InputException;
import cma.api.text.Lines;
import java.util.Locale;
import java.util.regex.Pattern;

/** Gathers GM and the radius from a header, and checks their units and their sizes. */
final class StatedScale {
    private static final Pattern OTHER_UNIT = Pattern.compile("[\\[(\"']?(?:[kc]m(?![a-z])|kilomet|centimet).*");

    private double gm = Double.NaN;
    private double radius = Double.NaN;
    private String placeOfGm = "";
    private String placeOfRadius = "";

    void gm(Lines lines, int field) {
        gm = value(lines, field, "GM in m³/s²");
        placeOfGm = place(lines);
    }

    void radius(Lines lines, int field) {
        radius = value(lines, field, "the radius in m");
        placeOfRadius = place(lines);
    }

    boolean hasGm() {
        return !Double.isNaN(gm);
    }

    boolean hasRadius() {
        return !Double.isNaN(radius);
    }

    /** @throws InputException at the line of the more doubtful constant, if no body has these two */
    Scale checked() {
        Scale scale = new Scale(gm, radius);
        scale.implausibility().ifPresent(words -> {
            boolean soundRadius = new Scale(Scale.STANDARD.gm(), radius).isEarth();
            throw new InputException((soundRadius ? placeOfGm : placeOfRadius) + words);
        });
        return scale;
    }

    /** Refuses a word that names a unit of length other than the metre. */
    static void requireMetres(Lines lines, int field) {
        String unit = field < lines.fields() ? lines.word(field, "a unit") : "";
        if (OTHER_UNIT.matcher(unit.toLowerCase(Locale.ROOT)).matches()) {
            throw lines.error("the unit is " + unit
                    + ", but the radius must be in metres and GM in m^3/s^2. Convert the value, and correct the unit.");
        }
    }

    private static double value(Lines lines, int field, String what) {
        double value = lines.number(field, what);
        if (value <= 0) {
            throw lines.expected(what + ", above zero", lines.word(field, what));
        }
        requireMetres(lines, field + 1);
        return value;
    }

    private static String place(Lines lines) {
        return String.valueOf(lines.error("").getMessage());
    }
}

package cma.formats.level1b;

import cma.api.service.InputException;
import cma.api.text.Lines;
import cma.api.text.Times;
import cma.api.time.Epoch;

/** One line of a Level-1B text file. */
final class TextFields implements Fields {
    private final Lines lines;
    private final RecordedSatellite satellite;
    private int field;
    private boolean endsInNumber;

    TextFields(Lines lines, RecordedSatellite satellite) {
        this.satellite = satellite;
        this.lines = lines;
    }

    @Override
    public Epoch time() {
        String what = "the time in seconds";
        double seconds = real(what);
        String word = lines.word(field - 1, what);
        if (Math.abs(seconds) > Integer.MAX_VALUE) {
            throw expected(what + " since 2000", word);
        }
        return word.indexOf('.') < 0 ? Epoch.ofSeconds(0).plus(seconds) : Times.ofDecimal(Epoch.ofSeconds(0), word, 1);
    }

    @Override
    public char character(String what) {
        String word = lines.word(field++, what);
        if (word.length() != 1) {
            throw expected(what + ", one character", word);
        }
        return Character.toUpperCase(word.charAt(0));
    }

    @Override
    public double real(String what) {
        endsInNumber = true;
        return lines.number(field++, what);
    }

    /** Eight flags show that a row is whole, but a number that is cut short is still a number. */
    void requireEnd() {
        if (endsInNumber) {
            lines.requireWholeRow();
        }
    }

    @Override
    public long unsigned(String what, int size) {
        double value = real(what);
        if (value < 0 || value != Math.rint(value) || value >= Math.scalb(1.0, Byte.SIZE * size)) {
            throw expected(what + ", a whole number from 0", lines.word(field - 1, what));
        }
        return (long) value;
    }

    @Override
    public void skip(String what, int size) {
        real(what);
    }

    @Override
    public char satellite() {
        return satellite.read(this);
    }

    @Override
    public InputException error(String message) {
        return lines.error(message);
    }

    @Override
    public int flags() {
        String bits = lines.word(field++, "the quality flags");
        int flags = 0;
        boolean valid = bits.length() == Byte.SIZE;
        for (int i = 0; valid && i < Byte.SIZE; i++) {
            valid = bits.charAt(i) == '0' || bits.charAt(i) == '1';
            flags = 2 * flags + bits.charAt(i) - '0';
        }
        if (!valid) {
            throw expected("eight quality flags of 0 or 1", bits);
        }
        endsInNumber = false;
        return flags;
    }

    @Override
    public InputException expected(String what, String found) {
        return lines.expected(what, found);
    }
}

package cma.formats.level1b;

import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.formats.text.Lines;

/** One line of a Level-1B text file. */
final class TextFields implements Fields {
    private final Lines lines;
    private int field;

    TextFields(Lines lines) {
        this.lines = lines;
    }

    @Override
    public Epoch time() {
        return Epoch.ofSeconds(lines.integer(field++, "the time in seconds"));
    }

    @Override
    public char character(String what) {
        String word = lines.word(field++, what);
        if (word.length() != 1) {
            throw expected(what + ", one character", word);
        }
        return word.charAt(0);
    }

    @Override
    public double real(String what) {
        return lines.number(field++, what);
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
    public int flags() {
        String bits = lines.word(field++, "the quality flags");
        if (bits.length() != Byte.SIZE || !bits.chars().allMatch(bit -> bit == '0' || bit == '1')) {
            throw expected("eight quality flags of 0 or 1", bits);
        }
        return Integer.parseInt(bits, 2);
    }

    @Override
    public InputException expected(String what, String found) {
        return lines.expected(what, found);
    }
}

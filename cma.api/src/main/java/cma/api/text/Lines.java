package cma.api.text;

import cma.api.data.Source;
import cma.api.service.InputException;
import cma.api.time.LeapSeconds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;

/**
 * Walks through a text file, and reads the current line by fields between blanks, counted from 0, or by columns, counted
 * from 1. Blank lines are passed over. Each error names the file and the line; a parameter {@code what} says in it what
 * was needed, such as {@code the degree}. For use by one thread.
 */
public final class Lines implements AutoCloseable {
    /** The remedy for a file that ends early. */
    public static final String CUT = "The file seems to be cut short: get a whole copy.";

    private static final String DAMAGED = "Mend the line, or get a fresh copy of the file.";
    private static final int LONGEST_LINE = 1 << 16;
    private static final int LONGEST_QUOTE = 40;
    private static final int MOST_BINARY_BYTES = 1 << 28;
    private static final int MOST_LINES = 10_000_000;
    private static final int MOST_MATRIX_LINES = 2_000_000_000;

    /** From these sizes on a file is measured first, so that one past a limit is refused before it fills the heap. */
    private static final int MANY_LINES = 100_000;

    private static final int MANY_BINARY_BYTES = 1 << 23;

    private final Source source;
    private final InputStream in;
    private final int mostLines;
    private final boolean looksAhead;
    private final byte[] buffer = new byte[2 * LONGEST_LINE];
    private int filled;
    private boolean drained;
    private int start;
    private int end;
    private int following;
    private int number;
    private int[] bounds = new int[64];
    private int fields;
    private int fieldsBefore;
    private int lastWidthBefore;

    public Lines(Source source) throws IOException {
        this(source, MOST_LINES, true);
    }

    /** For coefficients and matrices, whose lines grow with a power of their degree or size. */
    public static Lines ofMatrix(Source source) throws IOException {
        return new Lines(source, MOST_MATRIX_LINES, false);
    }

    private Lines(Source source, int mostLines, boolean looksAhead) throws IOException {
        this.mostLines = mostLines;
        this.looksAhead = looksAhead;
        this.source = source;
        in = Encodings.open(source);
    }

    /** Moves to the next line that is not blank; false at the end of the file. */
    public boolean next() throws IOException {
        fieldsBefore = fields;
        lastWidthBefore = lastWidth();
        do {
            if (!advance()) {
                return false;
            }
            split();
        } while (fields == 0);
        return true;
    }

    /** Moves to the very next line, for formats in which a blank one has a meaning; false at the end of the file. */
    public boolean nextEvenIfBlank() throws IOException {
        boolean found = advance();
        if (found) {
            split();
        }
        return found;
    }

    /** The line with the blanks at its start, but without those at its end. */
    public String indented() {
        return fields == 0 ? "" : Encodings.decode(buffer, start, bounds[2 * fields - 1]);
    }

    /** The binary data after the current line. No line can be read afterwards. */
    public byte[] rest() throws IOException {
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        rest.write(buffer, following, filled - following);
        rest.writeBytes(in.readNBytes(MANY_BINARY_BYTES - rest.size()));
        if (rest.size() == MANY_BINARY_BYTES) {
            requireFewBytes();
            in.transferTo(rest);
        }
        return rest.toByteArray();
    }

    /** The line without the blanks at its ends. */
    public String text() {
        return fields == 0 ? "" : Encodings.decode(buffer, bounds[0], bounds[2 * fields - 1]);
    }

    /** Whether the line's first columns hold this ASCII text. */
    public boolean startsWith(String prefix) {
        for (int i = 0; i < prefix.length(); i++) {
            if (start + i >= end || buffer[start + i] != prefix.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the first field is a number, as in a row of a table and unlike a header. */
    public boolean startsWithNumber() {
        return !Double.isNaN(Decimals.parse(buffer, bounds[0], bounds[1]));
    }

    /** Of the current line, counted from 1. */
    public int lineNumber() {
        return number;
    }

    public int fields() {
        return fields;
    }

    public String word(int field, String what) {
        require(field, what);
        return Encodings.decode(buffer, bounds[2 * field], bounds[2 * field + 1]);
    }

    /** The first field, in lower case. */
    public String keyword() {
        return word(0, "a keyword").toLowerCase(Locale.ROOT);
    }

    /** These lines, if the current one starts with the keyword. */
    public Lines startingWith(String keyword) {
        if (!keyword().equals(keyword)) {
            throw expected("'" + keyword + "'", keyword());
        }
        return this;
    }

    /** A finite number. */
    public double number(int field, String what) {
        require(field, what);
        return numberIn(bounds[2 * field], bounds[2 * field + 1], what);
    }

    /** A finite number in a piece of this line. */
    public double numberOf(String text, String what) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        double value = Decimals.parse(bytes, 0, bytes.length);
        if (!Double.isFinite(value)) {
            throw expected(what + ", a number", text);
        }
        return value;
    }

    /** Refuses one more record where a reader already holds the most that it takes. */
    public void requireRoom(int held, int most, String records) {
        if (held >= most) {
            throw error("the file has more than " + most + " " + records
                    + ". Check that it is the right file, or split it.");
        }
    }

    public int integer(int field, String what) {
        require(field, what);
        return integerIn(bounds[2 * field], bounds[2 * field + 1], what);
    }

    /** A whole number in a range that includes its ends. */
    public int integer(int field, String what, int min, int max) {
        int value = integer(field, what);
        if (value < min || value > max) {
            throw expected(what + " from " + min + " to " + max, Integer.toString(value));
        }
        return value;
    }

    /** The text from the first to the last column, without blanks at its ends; empty beyond the line's end. */
    public String textAt(int first, int last) {
        int from = from(first, last);
        return Encodings.decode(buffer, from, to(from, last));
    }

    public double numberAt(int first, int last, String what) {
        int from = from(first, last);
        return numberIn(from, to(from, last), what);
    }

    public int integerAt(int first, int last, String what) {
        int from = from(first, last);
        return integerIn(from, to(from, last), what);
    }

    /** By which the file's times in UTC are converted. */
    public LeapSeconds leapSeconds() {
        return source.leapSeconds();
    }

    /** A date that this line gives. */
    public LocalDate date(int year, int month, int day) {
        try {
            return LocalDate.of(year, month, day);
        } catch (DateTimeException e) {
            throw expected("a date of the calendar", year + "-" + month + "-" + day);
        }
    }

    /** Refuses a row of a table that the file ends in, without a line feed, if it falls short of the row before it. */
    public void requireWholeRow() {
        if (unterminated() && (fields < fieldsBefore || (fields == fieldsBefore && lastWidth() < lastWidthBefore))) {
            throw error("the last line stops short. " + CUT + " If it is whole, end it with a line feed.");
        }
    }

    /** An error in the current line; after the end of the file, in its last. */
    public InputException error(String message) {
        return new InputException(source.name() + ", line " + Math.max(number, 1) + ": " + message);
    }

    /** An error that sets what was needed against what was found. */
    public InputException expected(String what, String found) {
        String quote = found.length() > LONGEST_QUOTE ? found.substring(0, LONGEST_QUOTE) + "..." : found;
        return error("expected " + what + ", but found "
                + (found.isEmpty() ? "nothing" : "'" + quote.replaceAll("\\p{Cc}", "?") + "'") + ". "
                + (unterminated() ? CUT : DAMAGED));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Whether the file ends in this line, without a line feed. */
    public boolean unterminated() {
        return end == following;
    }

    private int lastWidth() {
        if (fields == 0) {
            return 0;
        }
        int from = bounds[2 * fields - 2];
        return bounds[2 * fields - 1] - from - (buffer[from] == '-' ? 1 : 0);
    }

    private void require(int field, String what) {
        if (field >= fields) {
            throw expected(what + " in field " + (field + 1), "");
        }
    }

    private double numberIn(int from, int to, String what) {
        double value = Decimals.parse(buffer, from, to);
        if (!Double.isFinite(value)) {
            throw expected(what + ", a number", Encodings.decode(buffer, from, to));
        }
        return value;
    }

    private int integerIn(int from, int to, String what) {
        double value = Decimals.whole(buffer, from, to);
        if (!(Math.abs(value) <= Integer.MAX_VALUE)) {
            throw expected(what + ", a whole number", Encodings.decode(buffer, from, to));
        }
        return (int) value;
    }

    private int from(int first, int last) {
        int from = Math.min(start + first - 1, end);
        while (from < Math.min(start + last, end) && isBlank(from)) {
            from++;
        }
        return from;
    }

    private int to(int from, int last) {
        int to = Math.min(start + last, end);
        while (to > from && isBlank(to - 1)) {
            to--;
        }
        return to;
    }

    private boolean isBlank(int at) {
        return (buffer[at] & 0xFF) <= ' ';
    }

    private void requireFewLines() throws IOException {
        try (Lines ahead = new Lines(source, mostLines, false)) {
            while (ahead.advance()) {
                // Each step checks the limits.
            }
        }
    }

    private void requireFewBytes() throws IOException {
        try (InputStream ahead = source.open()) {
            byte[] piece = new byte[LONGEST_LINE];
            long size = 0;
            for (int count = 0; count >= 0; count = ahead.read(piece)) {
                size += count;
                if (size > MOST_BINARY_BYTES) {
                    throw error(
                            "the file has more than " + (MOST_BINARY_BYTES >> 20) + " MiB of binary data. Split it.");
                }
            }
        }
    }

    private boolean advance() throws IOException {
        if (!drained && filled - following <= LONGEST_LINE) {
            System.arraycopy(buffer, following, buffer, 0, filled - following);
            filled -= following;
            following = 0;
            filled += in.readNBytes(buffer, filled, buffer.length - filled);
            drained = filled < buffer.length;
        }
        if (following == filled) {
            return false;
        }
        if (++number > mostLines) {
            throw error(
                    "the file has more than " + mostLines + " lines. Check that it is the right file, or split it.");
        }
        if (looksAhead && number == MANY_LINES) {
            requireFewLines();
        }
        start = following;
        int at = start;
        while (at < filled && (buffer[at] > '\r' || !endsLine(at))) {
            at++;
        }
        end = at;
        if (end - start > LONGEST_LINE) {
            throw error("the line is longer than " + LONGEST_LINE + " bytes. " + DAMAGED);
        }
        following = Math.min(end + 1, filled);
        return true;
    }

    /** A line feed, or a carriage return that does not lead up to one. Files converted twice have two before each. */
    private boolean endsLine(int at) {
        if (buffer[at] != '\r') {
            return buffer[at] == '\n';
        }
        int after = at + 1 < filled && buffer[at + 1] == '\r' ? at + 2 : at + 1;
        return after >= filled || buffer[after] != '\n';
    }

    private void split() {
        int count = 0;
        for (int at = start; at < end; at++) {
            if (!isBlank(at)) {
                if (count == bounds.length) {
                    bounds = Arrays.copyOf(bounds, 2 * count);
                }
                bounds[count++] = at;
                while (at < end && !isBlank(at)) {
                    at++;
                }
                bounds[count++] = at;
            }
        }
        fields = count / 2;
    }
}

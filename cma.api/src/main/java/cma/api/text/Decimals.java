package cma.api.text;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Parses decimal numbers straight from bytes, correctly rounded, with the exponent letters of C and Fortran. */
final class Decimals {
    /** Up to here a power of ten is an exact double. */
    private static final int EXACT_POWER = 22;

    private static final long EXACT_INTEGER = 1L << 53;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_POWER + 1).toArray();

    /** Below this, one more digit still fits a long. */
    private static final long ROOM_FOR_DIGIT = 100_000_000_000_000_000L;

    private static final int WIDE_POWER = 64;
    /** The powers of ten from the lowest on, each as the sum of two doubles. */
    private static final double[][] WIDE_POWERS = IntStream.rangeClosed(-WIDE_POWER, WIDE_POWER)
            .mapToObj(BigDecimal.ONE::scaleByPowerOfTen)
            .map(power -> new double[] {
                power.doubleValue(),
                power.subtract(new BigDecimal(power.doubleValue())).doubleValue()
            })
            .toArray(double[][]::new);

    private Decimals() {}

    /** The number in the bytes from {@code from} up to {@code to}; NaN if they hold anything else. */
    static double parse(byte[] text, int from, int to) {
        int at = afterSign(text, from, to);
        long digits = 0;
        int count = 0;
        int point = -1;
        boolean fits = true;
        for (; at < to; at++) {
            if (isDigit(text[at])) {
                fits &= digits < ROOM_FOR_DIGIT;
                digits = 10 * digits + text[at] - '0';
                count++;
            } else if (text[at] == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        double exponent = at == to ? 0 : "eEdD".indexOf(text[at]) >= 0 ? whole(text, at + 1, to) : Double.NaN;
        if (count == 0 || Double.isNaN(exponent)) {
            return Double.NaN;
        }
        double power = exponent - (point < 0 ? 0 : count - point);
        double value = fits ? scaled(digits, power) : Double.NaN;
        if (!Double.isNaN(value)) {
            return text[from] == '-' ? -value : value;
        }
        return Double.parseDouble(new String(text, from, to - from, StandardCharsets.ISO_8859_1)
                .replace('D', 'e')
                .replace('d', 'e'));
    }

    /** The digits times a power of ten; NaN where it takes more work to round that correctly. */
    private static double scaled(long digits, double power) {
        if (digits < EXACT_INTEGER && Math.abs(power) <= EXACT_POWER) {
            // Both operands are exact, so the one operation rounds correctly.
            return power < 0 ? digits / POWERS[(int) -power] : digits * POWERS[(int) power];
        } else if (Math.abs(power) > WIDE_POWER) {
            return Double.NaN;
        }
        // A product of two sums (Dekker 1971), good to 100 bits. It stands if its error cannot change the rounding.
        double[] ten = WIDE_POWERS[(int) power + WIDE_POWER];
        double high = (double) digits;
        double low = (double) (digits - (long) high);
        double product = high * ten[0];
        double rest = Math.fma(high, ten[0], -product) + (high * ten[1] + low * ten[0]);
        double error = product * 0x1p-95;
        double value = product + (rest + error);
        return value == product + (rest - error) ? value : Double.NaN;
    }

    /** The whole number in the bytes; NaN if they hold anything else. */
    static double whole(byte[] text, int from, int to) {
        int first = afterSign(text, from, to);
        double value = 0;
        for (int at = first; at < to; at++) {
            if (!isDigit(text[at])) {
                return Double.NaN;
            }
            value = 10 * value + (text[at] - '0');
        }
        return first >= to ? Double.NaN : text[from] == '-' ? -value : value;
    }

    private static int afterSign(byte[] text, int from, int to) {
        return from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }
}

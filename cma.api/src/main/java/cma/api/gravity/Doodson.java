package cma.api.gravity;

import cma.api.earth.TideArguments;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The multipliers of Doodson's six arguments in a tidal wave. */
public record Doodson(int tau, int s, int h, int p, int nPrime, int ps) {
    /** The digits from −13 to 22, as GROOPS and TU Graz write them. */
    private static final String DIGITS = "nopqrstuvwxyz0123456789abcdefghijklm";

    private static final int ZERO = DIGITS.indexOf('0');
    private static final Pattern CODE = Pattern.compile("[0-9a-m]?[0-9a-z]{2}\\.[0-9a-z]{3}");

    /** @param number without its point: 255555 for M2, 55565 for 055.565 */
    public static Doodson of(int number) {
        return new Doodson(
                number / 100_000,
                number / 10_000 % 10 - 5,
                number / 1000 % 10 - 5,
                number / 100 % 10 - 5,
                number / 10 % 10 - 5,
                number % 10 - 5);
    }

    /** From a code such as {@code 55.565} or {@code 6bz.555}, in which a is 10, b is 11 and z is −1. */
    public static Optional<Doodson> parse(String code) {
        String lower = code.toLowerCase(Locale.ROOT);
        if (!CODE.matcher(lower).matches()) {
            return Optional.empty();
        }
        int[] d = ((lower.length() < 7 ? "0" : "") + lower.replace(".", ""))
                .chars()
                .map(digit -> DIGITS.indexOf(digit) - ZERO)
                .toArray();
        return Optional.of(new Doodson(d[0], d[1] - 5, d[2] - 5, d[3] - 5, d[4] - 5, d[5] - 5));
    }

    /** The code without its point; −1 if it needs letters. */
    public int number() {
        return digits().allMatch(digit -> digit >= 0 && digit <= 9) ? digits().reduce(0, (a, b) -> 10 * a + b) : -1;
    }

    /** The wave's argument, in rad. */
    public double argument(TideArguments at) {
        return tau * at.tau() + s * at.s() + h * at.h() + p * at.p() + nPrime * at.nPrime() + ps * at.ps();
    }

    /** The code, such as {@code 055.565}. */
    @Override
    public String toString() {
        String code = digits().map(digit -> digit + ZERO)
                .mapToObj(at -> at < 0 || at >= DIGITS.length() ? "?" : DIGITS.substring(at, at + 1))
                .collect(Collectors.joining());
        return code.substring(0, 3) + "." + code.substring(3);
    }

    private IntStream digits() {
        return IntStream.of(tau, s + 5, h + 5, p + 5, nPrime + 5, ps + 5);
    }
}

package cma.estimation.validation;

import cma.api.service.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads lists of degrees or orders. */
final class Limits {
    private static final Pattern ITEM = Pattern.compile("(\\d{1,4})(?:\\.\\.(\\d{1,4})(?::([1-9]\\d{0,3}))?)?");

    private Limits() {}

    /** The numbers of a text such as {@code 40,70,100..180:5}, in rising order. */
    static int[] parse(String option, String text, int lowest) {
        return Stream.of(text.split(",", -1))
                .flatMapToInt(item -> {
                    Matcher parts = ITEM.matcher(item.strip());
                    int from = parts.matches() ? Integer.parseInt(parts.group(1)) : -1;
                    int to = from < 0 || parts.group(2) == null ? from : Integer.parseInt(parts.group(2));
                    if (from < lowest || to < from) {
                        throw new InputException(
                                option + ": '" + item + "' is neither a whole number from " + lowest
                                        + " nor a rising range. Write a list such as 40,70,150, or a range with its step, such as 100..180:5.");
                    }
                    int step = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
                    return IntStream.iterate(from, n -> n <= to, n -> n + step);
                })
                .distinct()
                .sorted()
                .toArray();
    }
}

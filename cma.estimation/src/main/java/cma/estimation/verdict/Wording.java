package cma.estimation.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;

/** Figures and names in the sentences of a finding. */
final class Wording {
    private static final int MOST_NAMES = 4;

    private Wording() {}

    /** With two digits. */
    static String number(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros();
        return value == 0 || (value >= 1e-3 && value < 1e6)
                ? rounded.toPlainString()
                : rounded.toString().replace("E", "e");
    }

    static String percent(double share) {
        return number(100 * share) + "%";
    }

    static String quoted(Collection<String> names) {
        return list(names.stream().map(name -> "'" + name + "'").toList());
    }

    /** At least one item; of many, only the first are named. */
    static String list(List<String> items) {
        int named = items.size() > MOST_NAMES ? MOST_NAMES - 1 : items.size() - 1;
        String last = items.size() > MOST_NAMES ? (items.size() - named) + " more" : items.get(named);
        return named == 0 ? last : String.join(", ", items.subList(0, named)) + " and " + last;
    }
}

package cma.analysis.series;

import cma.analysis.figures.Numbers;
import cma.api.gravity.GravityModel;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * The functions of time of a fit, at the epochs of its fields.
 *
 * @param variations the mean comes first
 */
record Design(List<Epoch> epochs, List<GravityModel.Variation> variations) {
    /** How much larger a seasonal term's error may be than from as many fields spread evenly over years. */
    private static final double MOST_INFLATION = 3;

    private static final double SHORTEST_TREND = Epoch.YEAR / 2;

    /**
     * @param epochs in rising order
     * @throws InputException if they cannot tell the signals apart
     */
    static Design of(List<Epoch> epochs, Collection<Signal> signals) {
        Epoch first = epochs.get(0);
        Epoch last = epochs.get(epochs.size() - 1);
        // On 1 January, so that the phases of the seasons count from the start of the year.
        Epoch reference = Epoch.of(
                new Span(first, last).middle().plus(Epoch.YEAR / 2).date().withDayOfYear(1));
        List<GravityModel.Variation> variations = new ArrayList<>(Signal.MEAN.variations(reference));
        StringBuilder possible = new StringBuilder("--terms mean");
        long dates = epochs.stream().distinct().count();
        for (Signal signal : signals.stream()
                .filter(signal -> signal != Signal.MEAN)
                .distinct()
                .sorted()
                .toList()) {
            variations.addAll(signal.variations(reference));
            String term = " for the " + Keys.of(signal) + " term: ";
            String remedy = ", or fit fewer terms with " + possible + ".";
            if (dates < variations.size()) {
                throw new InputException("Too few months" + term + "with it each coefficient has " + variations.size()
                        + " unknowns, but the fields have " + Numbers.count(dates, "date", "different dates")
                        + ". Add fields" + remedy);
            }
            if (signal == Signal.TREND
                    ? last.minus(first) < SHORTEST_TREND
                    : !new Design(epochs, variations).separatesLastWave()) {
                throw new InputException("The months are too clustered" + term + "the " + epochs.size()
                        + " fields from " + first.date() + " to " + last.date()
                        + (signal == Signal.TREND
                                ? " span less than half a year. Add earlier or later fields"
                                : " cannot tell it from the other terms. Add fields of other seasons and years")
                        + remedy);
            }
            possible.append(",").append(Keys.of(signal));
        }
        return new Design(epochs, List.copyOf(variations));
    }

    /** The same functions at some of the epochs; empty if those cannot tell the signals apart. */
    Optional<Design> at(List<Epoch> some, Collection<Signal> signals) {
        if (some.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Design(of(some, signals).epochs(), variations));
        } catch (InputException tooFew) {
            return Optional.empty();
        }
    }

    /** A row for each epoch, divided by its sigma. */
    RealMatrix matrix(IntToDoubleFunction sigma) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(epochs.size(), variations.size());
        for (int i = 0; i < epochs.size(); i++) {
            for (int j = 0; j < variations.size(); j++) {
                matrix.setEntry(i, j, variations.get(j).at(epochs.get(i)) / sigma.applyAsDouble(i));
            }
        }
        return matrix;
    }

    /** Evenly spread, N epochs give a cosine and a sine the variance 2/N each. */
    private boolean separatesLastWave() {
        var solver = new QRDecomposition(matrix(i -> 1), 1e-9).getSolver();
        if (!solver.isNonSingular()) {
            return false;
        }
        double norm = solver.getInverse()
                .getSubMatrix(variations.size() - 2, variations.size() - 1, 0, epochs.size() - 1)
                .getFrobeniusNorm();
        return norm * Math.sqrt(epochs.size()) / 2 <= MOST_INFLATION;
    }
}

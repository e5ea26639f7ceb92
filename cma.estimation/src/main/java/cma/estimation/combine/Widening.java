package cma.estimation.combine;

import cma.api.estimation.Parameter;
import cma.api.force.Piece;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.estimation.solve.ParameterTies;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Ties the pieces of each stochastic series so that they act as a series with a wider spacing. */
record Widening(List<Parameter> parameters, Epoch start, double spacing, ParameterTies ties) {

    void apply() {
        IntStream.range(0, parameters.size())
                .filter(k -> parameters.get(k).piece() != Piece.NONE)
                .boxed()
                .collect(Collectors.groupingBy(k -> List.of(
                        parameters.get(k).group(),
                        parameters.get(k).owner(),
                        parameters.get(k).name())))
                .values()
                .forEach(series -> widen(series.stream()
                        .sorted(Comparator.comparingDouble(this::time))
                        .toList()));
    }

    private void widen(List<Integer> series) {
        Parameter first = parameters.get(series.get(0));
        double step = switch (first.piece()) {
            case CONSTANT -> first.span().duration();
            case LINEAR -> first.span().duration() / 2;
            default -> series.size() > 1 ? time(series.get(1)) - time(series.get(0)) : spacing;
        };
        if (!isWhole(spacing / step)) {
            throw new InputException("--spacing is " + spacing + " s, which is no multiple of the " + step
                    + " s at which '" + first.group() + "' is stored. Choose a multiple.");
        }
        boolean linear = first.piece() == Piece.LINEAR;
        TreeMap<Double, Integer> kept = new TreeMap<>();
        for (int i = 0; i < series.size(); i++) {
            if (isWhole(time(series.get(i)) / spacing)
                    || (i == 0 && first.piece() != Piece.PULSE)
                    || (i == series.size() - 1 && linear)) {
                kept.put(time(series.get(i)), series.get(i));
            }
        }
        for (int k :
                series.stream().filter(each -> !kept.containsKey(time(each))).toList()) {
            if (first.piece() == Piece.PULSE) {
                ties.tieTotal(k, Map.of());
            } else if (linear) {
                Map.Entry<Double, Integer> before = kept.floorEntry(time(k));
                Map.Entry<Double, Integer> after = kept.ceilingEntry(time(k));
                double share = (time(k) - before.getKey()) / (after.getKey() - before.getKey());
                ties.tieTotal(k, Map.of(before.getValue(), 1 - share, after.getValue(), share));
            } else {
                ties.tieTotal(k, Map.of(kept.floorEntry(time(k)).getValue(), 1.0));
            }
        }
    }

    /** Of a pulse, the start of a constant piece or the peak of a linear one, in seconds since the start of the arc. */
    private double time(int k) {
        Span span = parameters.get(k).span();
        return (parameters.get(k).piece() == Piece.LINEAR ? span.middle() : span.start()).minus(start);
    }

    private static boolean isWhole(double ratio) {
        return Math.abs(ratio - Math.rint(ratio)) <= 1e-9 * Math.abs(ratio);
    }
}

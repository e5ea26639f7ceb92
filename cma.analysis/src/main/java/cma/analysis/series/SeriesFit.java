package cma.analysis.series;

import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Least squares through time, for each coefficient on its own (Bezděk et al. 2014, section 3.9). */
final class SeriesFit {
    private final List<DatedField> fields;
    private final Collection<Signal> signals;
    private final Design design;
    private final Map<List<Epoch>, Optional<Design>> designs = new HashMap<>();
    private final BitSet fitted = new BitSet();
    private final boolean weighted;
    private final int degree;
    private final List<Stokes> values;
    private final List<Stokes> sigmas;
    private double squares;
    private long redundancy;
    private int unweighted;

    SeriesFit(List<DatedField> fields, Collection<Signal> signals, boolean equalWeights) {
        this.fields = fields;
        this.signals = signals;
        design = Design.of(fields.stream().map(DatedField::epoch).toList(), signals);
        weighted = !equalWeights
                && fields.stream().anyMatch(member -> member.field().sigmas().isPresent());
        degree = fields.get(0).field().degree();
        values = design.variations().stream()
                .map(variation -> new Stokes(degree))
                .toList();
        sigmas = design.variations().stream()
                .map(variation -> new Stokes(degree))
                .toList();
        for (DatedField member : fields) {
            if (weighted && member.field().sigmas().isEmpty()) {
                throw new InputException(member.file().name()
                        + " has no sigmas, but other fields do. Leave it out, or add --weighting equal.");
            }
        }
        for (int n = 0; n <= degree; n++) {
            for (int m = 0; m <= n; m++) {
                fit(n, m);
            }
        }
    }

    GravityModel model() {
        GravityField first = fields.get(0).field();
        boolean hasSigmas = weighted || fields.size() > values.size();
        IntFunction<Optional<Stokes>> errors = j -> hasSigmas ? Optional.of(sigmas.get(j)) : Optional.empty();
        return new GravityModel(
                new GravityField(
                        "series",
                        first.scale(),
                        first.tideSystem(),
                        values.get(0),
                        errors.apply(0),
                        AbsentCoefficients.allBut(fitted, degree)),
                IntStream.range(1, values.size())
                        .mapToObj(
                                j -> new GravityModel.Term(design.variations().get(j), values.get(j), errors.apply(j)))
                        .toList(),
                Optional.of(new Span(
                        fields.stream()
                                .map(member -> member.span().start())
                                .min(Comparator.naturalOrder())
                                .orElseThrow(),
                        fields.stream()
                                .map(member -> member.span().end())
                                .max(Comparator.naturalOrder())
                                .orElseThrow())),
                GravityModel.Processing.UNSTATED.withDegreeOneLoveNumber(fields.stream()
                        .flatMapToDouble(member -> member.loveNumber().stream())
                        .findFirst()));
    }

    Epoch reference() {
        return design.variations().get(0).reference();
    }

    /** Of all weighted coefficients together; empty without weights or redundancy. */
    OptionalDouble varianceFactor() {
        return redundancy > 0 ? OptionalDouble.of(squares / (double) redundancy) : OptionalDouble.empty();
    }

    /** How many coefficients vary, but got equal weights since a field gives them no sigma above zero. */
    int unweighted() {
        return unweighted;
    }

    /** From the fields that hold the coefficient. It stays absent if they cannot tell the signals apart. */
    private void fit(int n, int m) {
        List<DatedField> holding = fields.stream()
                .filter(member -> !member.field().absent().contains(n, m))
                .toList();
        int index = Stokes.index(n, m);
        designs.computeIfAbsent(holding.stream().map(DatedField::epoch).toList(), epochs -> design.at(epochs, signals))
                .ifPresent(own -> {
                    fitted.set(index);
                    fit(holding, own, Stokes::packedC, index);
                    fit(holding, own, Stokes::packedS, index);
                });
    }

    private void fit(List<DatedField> holding, Design own, Function<Stokes, double[]> part, int index) {
        // The first value is taken off, so that a constant coefficient stays exact and C20 loses no digits.
        double origin = part.apply(holding.get(0).field().coefficients())[index];
        double[] changes = holding.stream()
                .mapToDouble(member -> part.apply(member.field().coefficients())[index] - origin)
                .toArray();
        double[] stated = holding.stream()
                .mapToDouble(member -> member.field()
                        .sigmas()
                        .map(all -> part.apply(all)[index])
                        .orElse(0.0))
                .toArray();
        boolean bySigma = weighted && Arrays.stream(stated).allMatch(sigma -> sigma > 0);
        if (weighted && !bySigma && Arrays.stream(changes).anyMatch(change -> change != 0)) {
            unweighted++;
        }
        IntToDoubleFunction sigma = i -> bySigma ? stated[i] : 1;
        RealMatrix matrix = own.matrix(sigma);
        RealVector observed = new ArrayRealVector(IntStream.range(0, changes.length)
                .mapToDouble(i -> changes[i] / sigma.applyAsDouble(i))
                .toArray());
        QRDecomposition qr = new QRDecomposition(matrix);
        RealVector solution = qr.getSolver().solve(observed);
        int unknowns = values.size();
        RealMatrix root = new QRDecomposition(qr.getR().getSubMatrix(0, unknowns - 1, 0, unknowns - 1))
                .getSolver()
                .getInverse();
        double misfit = matrix.operate(solution).getDistance(observed);
        int free = changes.length - unknowns;
        if (bySigma) {
            squares += misfit * misfit;
            redundancy += free;
        }
        double unit = bySigma ? 1 : misfit / Math.sqrt(Math.max(1, free));
        for (int j = 0; j < unknowns; j++) {
            part.apply(values.get(j))[index] = solution.getEntry(j) + (j == 0 ? origin : 0);
            part.apply(sigmas.get(j))[index] = unit * root.getRowVector(j).getNorm();
        }
    }
}

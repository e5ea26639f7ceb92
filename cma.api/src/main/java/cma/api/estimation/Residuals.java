package cma.api.estimation;

import cma.api.time.Epoch;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Observed minus computed for one table, after the fit.
 *
 * @param components their names
 * @param unit the SI unit of the values
 * @param values by component, then by epoch
 * @param rejected by epoch: whether it was left out as an outlier
 * @param labels by epoch: what was observed, such as a transmitter; or an empty list
 */
public record Residuals(
        List<String> components,
        String unit,
        List<Epoch> epochs,
        double[][] values,
        boolean[] rejected,
        List<String> labels) {
    /** Without labels. */
    public Residuals(List<String> components, String unit, List<Epoch> epochs, double[][] values, boolean[] rejected) {
        this(components, unit, epochs, values, rejected, List.of());
    }

    /** The distinct epochs at which something was used. Only where there are labels may that be less than the {@link #count()}. */
    public int usedEpochs() {
        return (int) IntStream.range(0, rejected.length)
                .filter(i -> !rejected[i])
                .mapToObj(epochs::get)
                .distinct()
                .count();
    }

    /** The distinct epochs at which all was rejected. */
    public int rejectedEpochs() {
        return (int) epochs.stream().distinct().count() - usedEpochs();
    }

    /** The entries that were used. */
    public int count() {
        return (int)
                IntStream.range(0, rejected.length).filter(i -> !rejected[i]).count();
    }

    public int rejectedCount() {
        return rejected.length - count();
    }

    /** The unweighted root mean square over the used epochs, of the length of each epoch's vector; NaN if there are none. */
    public double rms() {
        double sum = 0;
        for (double[] component : values) {
            for (int i = 0; i < component.length; i++) {
                sum += rejected[i] ? 0 : component[i] * component[i];
            }
        }
        return Math.sqrt(sum / count());
    }

    /** The unweighted mean of one component over the used epochs; NaN if there are none. */
    public double mean(int component) {
        return IntStream.range(0, rejected.length)
                .filter(i -> !rejected[i])
                .mapToDouble(i -> values[component][i])
                .average()
                .orElse(Double.NaN);
    }

    /** One table's residuals of successive arcs, at least one, as a single series. */
    public static Residuals join(List<Residuals> parts) {
        List<Epoch> epochs =
                parts.stream().flatMap(part -> part.epochs.stream()).toList();
        Residuals first = parts.get(0);
        double[][] values = new double[first.values.length][epochs.size()];
        boolean[] rejected = new boolean[epochs.size()];
        int at = 0;
        for (Residuals part : parts) {
            for (int c = 0; c < values.length; c++) {
                System.arraycopy(part.values[c], 0, values[c], at, part.rejected.length);
            }
            System.arraycopy(part.rejected, 0, rejected, at, part.rejected.length);
            at += part.rejected.length;
        }
        return new Residuals(
                first.components,
                first.unit,
                epochs,
                values,
                rejected,
                parts.stream().flatMap(part -> part.labels.stream()).toList());
    }
}

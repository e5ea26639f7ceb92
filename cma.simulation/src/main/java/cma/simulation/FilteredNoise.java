package cma.simulation;

import cma.api.data.Ranging;
import cma.numerics.filters.CrnFilter;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Raw range noise through the CRN filter, as the errors of one Level-1B sample after another. */
final class FilteredNoise implements Supplier<Ranging.Range> {

    static final CrnFilter FILTER = CrnFilter.GRACE_KBR;

    private final double[] value = FILTER.taps(0);
    private final double[] rate = FILTER.taps(1);
    private final double[] acceleration = FILTER.taps(2);
    private final DoubleSupplier raw;
    private final double[] window = new double[value.length];
    private final int stride;

    /** @param sampling of the output, in s */
    FilteredNoise(DoubleSupplier raw, double sampling) {
        this.raw = raw;
        stride = (int) Math.round(sampling * FILTER.rate());
        Arrays.setAll(window, i -> raw.getAsDouble());
    }

    @Override
    public Ranging.Range get() {
        int kept = Math.max(0, window.length - stride);
        System.arraycopy(window, window.length - kept, window, 0, kept);
        for (int i = window.length - stride; i < window.length; i++) {
            window[Math.max(i, 0)] = raw.getAsDouble();
        }
        double x = 0;
        double v = 0;
        double a = 0;
        for (int i = 0; i < window.length; i++) {
            x += value[i] * window[i];
            v += rate[i] * window[i];
            a += acceleration[i] * window[i];
        }
        return new Ranging.Range(x, v, a);
    }
}

package cma.numerics.filters;

import java.util.Arrays;

/**
 * The low-pass filter that turns raw ranges into Level-1B range, range-rate and range acceleration: a rectangular
 * passband, convolved with the spectrum of a self-convolved rectangular window (Thomas 1999). Immutable.
 */
public final class CrnFilter {
    /** The filter of GRACE's K-band ranging: 707 taps at 10 Hz, and a bandwidth of 0.1 Hz. */
    public static final CrnFilter GRACE_KBR = new CrnFilter(10, 707, 7, 0.1, 0.37e-3);

    private final double rate;
    private final int half;
    /** By derivative, then by tap. */
    private final double[][] taps;

    /**
     * @param rate of the raw samples, in Hz
     * @param length the odd number of taps
     * @param convolutions of the rectangular window with itself
     * @param bandwidth in Hz
     * @param unitGain the frequency at which the gain is one, in Hz
     */
    public CrnFilter(double rate, int length, int convolutions, double bandwidth, double unitGain) {
        if (length % 2 != 1) {
            throw new IllegalArgumentException("A CRN filter needs an odd number of taps, not " + length);
        }
        this.rate = rate;
        half = length / 2;
        taps = new double[3][length];
        int passband = (int) Math.round(bandwidth * length / rate);
        for (int k = -half; k <= half; k++) {
            double response = 0;
            for (int j = k - passband; j <= k + passband; j++) {
                response += Math.pow(
                        j == 0
                                ? (double) length / convolutions
                                : Math.sin(Math.PI * j / convolutions) / Math.sin(Math.PI * j / length),
                        convolutions);
            }
            double omega = 2 * Math.PI * k * rate / length;
            for (int n = -half; n <= half; n++) {
                double phase = omega * n / rate;
                double even = response * Math.cos(phase);
                taps[0][n + half] += even;
                taps[1][n + half] += response * omega * Math.sin(phase);
                taps[2][n + half] -= even * omega * omega;
            }
        }
        double gain = gain(unitGain);
        for (double[] row : taps) {
            Arrays.setAll(row, n -> row[n] / gain);
        }
    }

    /** Of the raw samples, in Hz. */
    public double rate() {
        return rate;
    }

    /** The number of taps on either side of the central one. */
    public int half() {
        return half;
    }

    /**
     * The factors F of y(t) = Σ F[n + half] x(t + n / rate), for n from −half to half.
     *
     * @param derivative 0 for the value, 1 for its rate, 2 for its acceleration
     */
    public double[] taps(int derivative) {
        return taps[derivative].clone();
    }

    /** The gain of the value at a frequency in Hz. */
    public double gain(double frequency) {
        double sum = 0;
        for (int n = -half; n <= half; n++) {
            sum += taps[0][n + half] * Math.cos(2 * Math.PI * frequency * n / rate);
        }
        return sum;
    }

    /**
     * The covariance of two outputs, for white raw noise of unit variance.
     *
     * @param lag in seconds; taken to the nearest raw sample
     */
    public double autocovariance(int derivative, double lag) {
        double[] row = taps[derivative];
        long shift = Math.round(Math.abs(lag) * rate);
        double sum = 0;
        for (int n = 0; n + shift < row.length; n++) {
            sum += row[n] * row[(int) (n + shift)];
        }
        return sum;
    }

    /** The sigma of white raw noise over that of the output; in seconds for the rate. */
    public double noiseReduction(int derivative) {
        return 1 / Math.sqrt(autocovariance(derivative, 0));
    }
}

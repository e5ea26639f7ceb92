package cma.numerics.filters;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CrnFilterTest {
    private static final CrnFilter KBR = CrnFilter.GRACE_KBR;

    @Test
    void tapsAndGainsMatchAnIndependentEvaluation() {
        assertEquals(2.121586774645e-2, KBR.taps(0)[353], 1e-13);
        assertEquals(1.953503726852e-2, KBR.taps(0)[363], 1e-13);
        assertEquals(3.270301885256e-3, KBR.taps(1)[363], 1e-13);
        assertEquals(-3.454328991120e-3, KBR.taps(2)[353], 1e-13);
        assertEquals(1.1e-11, KBR.gain(0) - 1, 1e-12);
        assertEquals(0.9999996, KBR.gain(0.018), 1e-7);
        assertEquals(0.99887, KBR.gain(0.05), 1e-5);
        assertEquals(0.62082, KBR.gain(0.1), 1e-5);
    }

    /** Beutler et al. (2010b), eq. 11. */
    @Test
    void reducesNoiseByThePublishedFactor() {
        assertEquals(7.25, KBR.noiseReduction(0), 0.005);
    }

    @Test
    void outputsFurtherApartThanTheWindowAreIndependent() {
        assertEquals(0, KBR.autocovariance(1, 75));
        assertEquals(KBR.autocovariance(1, 5), KBR.autocovariance(1, -5));
    }
}

package cma.formats.earth;

import cma.api.time.Epoch;
import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Chebyshev positions of one body about another (SPK types 2 and 3). Times are TDB seconds since J2000.
 *
 * @param data records of midpoint, half length and coefficients; then first time, record length in s, record size, count
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record SpkSegment(double start, double end, int components, double[] data) {

    boolean isSound() {
        int n = data.length;
        return n > 4
                && Arrays.stream(data).allMatch(Double::isFinite)
                && Math.max(-start, end) < 1e13
                && data[n - 3] > 0
                && data[n - 2] >= 2 + components
                && data[n - 2] * data[n - 1] == n - 4
                && start < end
                && data[n - 4] <= start
                && end <= data[n - 4] + data[n - 3] * data[n - 1];
    }

    /** In m. */
    Vector3D position(Epoch tdb) {
        int n = data.length;
        int size = (int) data[n - 2];
        double seconds = (double) tdb.seconds();
        int first = size * (int) Math.min((seconds - data[n - 4]) / data[n - 3], data[n - 1] - 1);
        double x = (seconds - data[first] + tdb.fraction()) / data[first + 1];
        int terms = (size - 2) / components;
        double[] position = new double[3];
        Arrays.setAll(position, i -> 1000 * DeEphemeris.clenshaw(data, first + 2 + i * terms, terms, x));
        return new Vector3D(position);
    }
}

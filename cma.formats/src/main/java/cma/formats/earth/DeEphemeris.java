package cma.formats.earth;

import cma.api.earth.Body;
import cma.api.earth.Ephemeris;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Evaluates the Chebyshev series of a DE file. Nothing in it changes. */
final class DeEphemeris implements Ephemeris {
    private static final double J2000 = 2_451_545;
    private static final int EARTH_MOON_BARYCENTRE = 2;

    private final DeHeader header;
    private final List<double[]> records;
    private final Map<Body, Double> masses;
    private final long startSeconds;
    private final long stepSeconds;
    private final Span span;

    DeEphemeris(DeHeader header, List<double[]> records, Map<Body, Double> masses) {
        this.header = header;
        this.records = List.copyOf(records);
        this.masses = masses;
        startSeconds = Math.round((header.start() - J2000) * Epoch.DAY);
        stepSeconds = Math.round(header.step() * Epoch.DAY);
        // The whole GPS seconds that lie inside, whatever the periodic part of TDB is.
        span = new Span(
                Epoch.ofSeconds(startSeconds - (long) Math.floor(Epoch.TT_MINUS_GPS)),
                Epoch.ofSeconds(startSeconds + records.size() * stepSeconds - (long) Math.ceil(Epoch.TT_MINUS_GPS)));
    }

    /** A body's place in the header's list. The Moon is geocentric; all others are barycentric. */
    static int item(Body body) {
        return switch (body) {
            case MERCURY -> 0;
            case VENUS -> 1;
            case MARS -> 3;
            case JUPITER -> 4;
            case SATURN -> 5;
            case URANUS -> 6;
            case NEPTUNE -> 7;
            case MOON -> 9;
            case SUN -> 10;
        };
    }

    @Override
    public Span span() {
        return span;
    }

    @Override
    public Vector3D position(Body body, Epoch epoch) {
        if (epoch.isBefore(span.start()) || epoch.isAfter(span.end())) {
            throw new InputException("The ephemeris DE" + header.number() + " covers " + span + ", but " + epoch
                    + " is needed. Use a file that covers that time.");
        }
        Epoch tdb = epoch.plus(Tdb.minusGps(epoch));
        long elapsed = tdb.seconds() - startSeconds;
        double[] record = records.get((int) (elapsed / stepSeconds));
        double seconds = (double) (elapsed % stepSeconds) + tdb.fraction();
        Vector3D moon = evaluate(record, item(Body.MOON), seconds);
        if (body == Body.MOON) {
            return moon;
        }
        return evaluate(record, item(body), seconds)
                .subtract(evaluate(record, EARTH_MOON_BARYCENTRE, seconds))
                .add(1 / (1 + header.earthMoonRatio()), moon);
    }

    @Override
    public double gm(Body body) {
        return Objects.requireNonNull(masses.get(body));
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "planetary ephemeris");
        summary.put("name", "DE" + header.number());
        summary.put("records", records.size());
        summary.put("start", span.start().toString());
        summary.put("end", span.end().toString());
        return summary;
    }

    /** In m, that many seconds into the record. */
    private Vector3D evaluate(double[] record, int index, double seconds) {
        DeHeader.Item item = header.items().get(index);
        double length = (double) stepSeconds / item.parts();
        int part = Math.min((int) (seconds / length), item.parts() - 1);
        double x = 2 * (seconds - part * length) / length - 1;
        int terms = item.terms();
        int first = item.offset() + 3 * part * terms;
        return new Vector3D(
                1000 * clenshaw(record, first, terms, x),
                1000 * clenshaw(record, first + terms, terms, x),
                1000 * clenshaw(record, first + 2 * terms, terms, x));
    }

    static double clenshaw(double[] coefficients, int first, int terms, double x) {
        double sum = 0;
        double previous = 0;
        for (int k = terms - 1; k > 0; k--) {
            double next = coefficients[first + k] + 2 * x * sum - previous;
            previous = sum;
            sum = next;
        }
        return coefficients[first] + x * sum - previous;
    }
}

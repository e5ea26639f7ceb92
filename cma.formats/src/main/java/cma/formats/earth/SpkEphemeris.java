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

/** The segments of an SPK file by NAIF's number of their body. Nothing in it changes. */
record SpkEphemeris(String file, String name, Map<Integer, List<SpkSegment>> segments, Map<Body, Double> masses)
        implements Ephemeris {
    static final int BARYCENTRE = 3;
    static final int MOON = 301;
    static final int EARTH = 399;

    /** The time that all bodies share, less a second for the periodic part of TDB. */
    @Override
    public Span span() {
        double start = Double.NEGATIVE_INFINITY;
        double end = Double.POSITIVE_INFINITY;
        for (List<SpkSegment> body : segments.values()) {
            start = Math.max(
                    start, body.stream().mapToDouble(SpkSegment::start).min().orElseThrow());
            end = Math.min(end, body.stream().mapToDouble(SpkSegment::end).max().orElseThrow());
        }
        long first = (long) Math.ceil(start - Epoch.TT_MINUS_GPS + 0.01);
        return new Span(Epoch.ofSeconds(first), Epoch.ofSeconds(Math.max(first, (long)
                Math.floor(end - Epoch.TT_MINUS_GPS - 0.01))));
    }

    @Override
    public Vector3D position(Body body, Epoch epoch) {
        Epoch tdb = epoch.plus(Tdb.minusGps(epoch));
        Vector3D earth = at(EARTH, tdb);
        if (body == Body.MOON) {
            return at(MOON, tdb).subtract(earth);
        }
        return at(body == Body.SUN ? 10 : DeEphemeris.item(body) + 1, tdb)
                .subtract(at(BARYCENTRE, tdb))
                .subtract(earth);
    }

    /** Of two segments for one time, the later in the file counts. */
    private Vector3D at(int target, Epoch tdb) {
        double t = tdb.minus(Epoch.ofSeconds(0));
        return segments.getOrDefault(target, List.of()).stream()
                .filter(segment -> segment.start() <= t && t <= segment.end())
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException(file + " has no position of NAIF body " + target + " at " + tdb
                        + " TDB; the file covers " + span() + ". Use a file that covers that body and time."))
                .position(tdb);
    }

    @Override
    public double gm(Body body) {
        return Objects.requireNonNull(masses.get(body));
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "planetary ephemeris");
        summary.put("name", name);
        summary.put("bodies", List.copyOf(segments.keySet()));
        summary.put("start", span().start().toString());
        summary.put("end", span().end().toString());
        return summary;
    }
}

package cma.estimation.verdict;

import cma.api.report.GroundTrack;
import cma.api.verdict.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Whether the tracks lie densely enough for a degree. The orders up to n are 2n waves along the equator, so they need as
 * many distinct crossings. Uneven gaps between enough of them cost far less.
 */
final class GroundCoverage {
    /** In seconds, of a low orbit. */
    static final double REVOLUTION = 5600;

    private static final String TOPIC = "ground-coverage";

    /** Of the crossings that are needed. Lacking a quarter raises the errors 16 times, and lacking 40% 150 times. */
    private static final Thresholds LACKING = new Thresholds(0.01, 0.1, 1.0 / 3);

    /** Of the equator, the share by which gaps exceed half the shortest wavelength. */
    private static final Thresholds OPEN = new Thresholds(0.2, 0.5, Thresholds.NEVER);

    /** Tracks closer than this share of half the shortest wavelength count only in part. */
    private static final double DISTINCT = 1.0 / 3;

    /** Of a polar gap's width over half the shortest wavelength. */
    private static final Thresholds POLAR_GAP = new Thresholds(1, 3, 6);

    private GroundCoverage() {}

    static List<Finding> of(Collection<GroundTrack> tracks, int degree) {
        List<Double> crossings = new ArrayList<>();
        double polarGap = Math.PI;
        for (GroundTrack track : tracks) {
            for (int i = 1; i < track.points().size(); i++) {
                Vector3D from = track.points().get(i - 1).direction();
                Vector3D to = track.points().get(i).direction();
                if (track.points()
                                .get(i)
                                .epoch()
                                .minus(track.points().get(i - 1).epoch())
                        > REVOLUTION / 4) {
                    continue;
                }
                if ((from.getZ() < 0) != (to.getZ() < 0)) {
                    crossings.add(new Vector3D(Math.abs(to.getZ()), from, Math.abs(from.getZ()), to).getAlpha());
                }
                polarGap = Math.min(polarGap, 2 * distanceFromPole(from, to));
            }
        }
        // Positions too sparse to follow say nothing of the tracks between them.
        if (crossings.isEmpty()) {
            return List.of();
        }
        Collections.sort(crossings);
        crossings.add(crossings.get(0) + 2 * Math.PI);
        double[] gaps = new double[crossings.size() - 1];
        Arrays.setAll(gaps, i -> crossings.get(i + 1) - crossings.get(i));
        List<Finding> findings = new ArrayList<>();
        ofGaps(gaps, degree, "estimate.degree").ifPresent(findings::add);
        ofPolarGap(polarGap, degree).ifPresent(findings::add);
        return findings;
    }

    /** Without the tracks: the best that one low orbit can do in so many seconds. */
    static Optional<Finding> ofDuration(double seconds, int degree) {
        double[] gaps = new double[(int) Math.max(1, Math.round(2 * seconds / REVOLUTION))];
        Arrays.fill(gaps, 2 * Math.PI / gaps.length);
        return ofGaps(gaps, degree, "--degree");
    }

    private static Optional<Finding> ofGaps(double[] gaps, int degree, String key) {
        int borne = degree;
        while (borne > 2 && severity(gaps, borne).isPresent()) {
            borne--;
        }
        String remedy = "Add days with other tracks, or lower " + key + " to " + borne + ".";
        return severity(gaps, degree)
                .map(severity -> new Finding(
                        TOPIC,
                        severity,
                        "The ground tracks are sparse for degree " + degree + ", which needs " + 2 * degree
                                + " crossings of the equator, one every " + degrees(Math.PI / degree) + ". There are "
                                + Math.round(distinct(gaps, degree)) + " distinct ones, with gaps of up to "
                                + degrees(Arrays.stream(gaps).max().orElseThrow()) + ", so the high orders are weak.",
                        remedy));
    }

    private static Optional<Finding.Severity> severity(double[] gaps, int degree) {
        double open = Arrays.stream(gaps)
                        .map(gap -> Math.max(0, gap - Math.PI / degree))
                        .sum()
                / (2 * Math.PI);
        return Stream.concat(
                        LACKING.severity(1 - distinct(gaps, degree) / (2 * degree)).stream(),
                        OPEN.severity(open).stream())
                .max(Comparator.naturalOrder());
    }

    private static double distinct(double[] gaps, int degree) {
        return Arrays.stream(gaps)
                .map(gap -> Math.min(1, gap * degree / (DISTINCT * Math.PI)))
                .sum();
    }

    private static Optional<Finding> ofPolarGap(double width, int degree) {
        return POLAR_GAP
                .severity(width * degree / Math.PI)
                .map(severity -> new Finding(
                        TOPIC,
                        severity,
                        "No track comes within " + degrees(width / 2) + " of the poles, but degree " + degree
                                + " resolves " + degrees(Math.PI / degree) + ", so the low orders are weak.",
                        "Add a satellite in a polar orbit, lower estimate.degree to "
                                + Math.max(2, (int) (Math.PI / width))
                                + ", or regularise with 'cma normals' and 'cma solve --kaula'."));
    }

    /** Of the great circle's arc between two points, from the nearer pole. */
    private static double distanceFromPole(Vector3D from, Vector3D to) {
        Vector3D normal = from.crossProduct(to);
        boolean turns =
                normal.crossProduct(from).getZ() * normal.crossProduct(to).getZ() < 0;
        return turns
                ? Math.asin(Math.abs(normal.getZ()) / normal.getNorm())
                : Math.acos(Math.min(1, Math.max(Math.abs(from.getZ()), Math.abs(to.getZ()))));
    }

    private static String degrees(double angle) {
        return Wording.number(Math.toDegrees(angle)) + "°";
    }
}

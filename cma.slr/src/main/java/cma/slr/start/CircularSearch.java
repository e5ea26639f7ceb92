package cma.slr.start;

import cma.slr.start.MeanElements.Perturbations;
import cma.slr.start.StationPass.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * Circular orbits from which to fit a cluster of passes.
 *
 * <p>For a given radius, a range puts the satellite on a circle about the station, and a second range leaves two headings
 * that mirror each other. So a grid of radius and azimuth holds all circles through two ranges, and the other passes rank
 * them.
 */
final class CircularSearch {
    private static final int AZIMUTHS = 36;
    private static final int MOST_RADII = 1500;
    private static final int MOST_STARTS = 60;

    /** By how much neighbours in the grid may drift apart over the cluster, in rad. */
    private static final double PHASE_STEP = 0.1;

    /** By which share eccentricity may part the axis from the radius during a pass. */
    private static final double MARGIN = 0.04;

    private record Trial(MeanElements orbit, double misfit) {}

    private CircularSearch() {}

    /** The best first. The circles go through the cluster's first pass. */
    static List<MeanElements> starts(List<StationPass> cluster, Perturbations perturbations) {
        Sample from = cluster.get(0).first();
        Sample to = cluster.get(0).samples().size() > 1
                ? cluster.get(0).last()
                : cluster.get(1).first();
        double lowest = MeanElements.RADIUS + 200e3;
        double highest = Double.POSITIVE_INFINITY;
        double reach = 0;
        for (StationPass pass : cluster) {
            for (Sample sample : pass.samples()) {
                // The satellite is between the horizon and the zenith.
                double station = sample.station().getNorm();
                lowest = Math.max(lowest, (1 - MARGIN) * Math.hypot(station, sample.range()));
                highest = Math.min(highest, (1 + MARGIN) * (station + sample.range()));
                reach = Math.max(reach, Math.abs(sample.time() - from.time()));
            }
        }
        if (!(lowest < highest)) {
            return List.of();
        }
        double step = lowest * Math.min(0.01, PHASE_STEP / (1.5 * MeanElements.motion(lowest) * reach));
        int radii = (int) Math.min(MOST_RADII, Math.ceil((highest - lowest) / step));
        List<Trial> minima = new ArrayList<>();
        for (int azimuth = 0; azimuth < AZIMUTHS; azimuth++) {
            for (int side = -1; side <= 1; side += 2) {
                List<Trial> line = new ArrayList<>();
                for (int k = 0; k <= radii; k++) {
                    double radius = lowest + (highest - lowest) * k / radii;
                    MeanElements orbit =
                            circle(from, to, radius, 2 * Math.PI * azimuth / AZIMUTHS, side, perturbations);
                    line.add(new Trial(orbit, misfit(orbit, cluster)));
                }
                for (int k = 0; k <= radii; k++) {
                    double misfit = line.get(k).misfit();
                    if (misfit <= line.get(Math.max(0, k - 1)).misfit()
                            && misfit <= line.get(Math.min(radii, k + 1)).misfit()) {
                        minima.add(line.get(k));
                    }
                }
            }
        }
        return minima.stream()
                .sorted(Comparator.comparingDouble(Trial::misfit))
                .limit(MOST_STARTS)
                .map(Trial::orbit)
                .toList();
    }

    private static double misfit(MeanElements orbit, List<StationPass> cluster) {
        double sum = 0;
        for (StationPass pass : cluster) {
            sum += Math.abs(pass.first().residual(orbit)) + Math.abs(pass.last().residual(orbit));
        }
        return sum;
    }

    private static MeanElements circle(
            Sample from, Sample to, double radius, double azimuth, int side, Perturbations perturbations) {
        Vector3D up = from.station().normalize();
        Vector3D level = up.orthogonal();
        Vector3D outward = new Vector3D(FastMath.cos(azimuth), level, FastMath.sin(azimuth), up.crossProduct(level));
        double cos = centralCosine(from, radius);
        Vector3D direction = new Vector3D(cos, up, Math.sqrt(1 - cos * cos), outward);

        // The law of cosines in the triangle of both places of the satellite and the second station.
        Vector3D station = to.station().normalize();
        Vector3D across = direction.crossProduct(station);
        double arc = MeanElements.motion(radius) * (to.time() - from.time());
        double heading = (centralCosine(to, radius) - FastMath.cos(arc) * direction.dotProduct(station))
                / (FastMath.sin(arc) * across.getNorm());
        heading = Math.abs(heading) < 1 ? heading : Math.copySign(1, heading);
        across = across.getNorm() > 0 ? across.normalize() : direction.orthogonal();
        Vector3D normal =
                new Vector3D(heading, across, side * Math.sqrt(1 - heading * heading), direction.crossProduct(across));
        return MeanElements.circular(from.time(), perturbations, radius, direction, normal);
    }

    /** Of the angle between station and satellite at the Earth's centre. Never the zenith, which has no azimuth. */
    private static double centralCosine(Sample sample, double radius) {
        double station = sample.station().getNorm();
        double cos = (radius * radius + station * station - sample.range() * sample.range()) / (2 * radius * station);
        return Math.max(-1, Math.min(0.9998, cos));
    }
}

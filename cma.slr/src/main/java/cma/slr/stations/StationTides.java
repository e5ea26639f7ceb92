package cma.slr.stations;

import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.earth.Pole;
import cma.api.earth.TideArguments;
import cma.api.laser.OceanLoading;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.BodiesElements;
import org.orekit.frames.Frame;
import org.orekit.models.earth.displacement.OceanLoadingCoefficients;
import org.orekit.models.earth.displacement.StationDisplacement;
import org.orekit.models.earth.displacement.TidalDisplacement;
import org.orekit.models.earth.displacement.Tide;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinatesProvider;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Earth-fixed displacements of a station by tides (IERS Conventions 2010, section 7.1). Safe for all threads. */
public final class StationTides {
    private static final double MILLIARCSECONDS_PER_RADIAN = Math.toDegrees(3_600_000);

    /** The rates of Doodson's arguments, in degrees per hour. */
    private static final TideArguments RATES =
            new TideArguments(14.49205212, 0.54901652, 0.04106864, 0.00464181, 0.00220641, 0.00000196);

    /** The waves of a BLQ file as Orekit wants them: by species, and then by frequency. */
    private static final Tide[][] WAVES = {
        {Tide.SSA, Tide.MM, Tide.MF}, {Tide.Q1, Tide.O1, Tide.P1, Tide.K1}, {Tide.N2, Tide.M2, Tide.S2, Tide.K2}
    };

    /** Their places among {@link OceanLoading#WAVES}. */
    private static final int[][] COLUMNS = {{10, 9, 8}, {7, 5, 6, 4}, {2, 0, 1, 3}};

    /** In s. A straight line over it misses 0.2% of a semidiurnal wave. */
    private static final double LOADING_STEP = 900;

    private final Earth earth;
    private final TidalDisplacement solid;

    /** @throws InputException if the job names no ephemeris */
    public StationTides(Earth earth) {
        this.earth = earth;
        double moon = earth.gm(Body.MOON) / Constants.IERS2010_EARTH_MU;
        double sun = earth.gm(Body.SUN) / Constants.IERS2010_EARTH_MU;
        // The permanent tide stays in, as the ITRF is conventionally tide-free.
        solid = new TidalDisplacement(
                Constants.IERS2010_EARTH_EQUATORIAL_RADIUS,
                sun / (1 + moon),
                1 / moon,
                earthFixed(earth, Body.SUN),
                earthFixed(earth, Body.MOON),
                IERSConventions.IERS_2010,
                false);
    }

    /** The solid Earth tide, with the terms that depend on frequency (section 7.1.1). */
    public Vector3D solid(Vector3D station, Epoch epoch) {
        return solid.displacement(arguments(earth, epoch, 0), Frame.getRoot(), station);
    }

    /** The pole tide, about the secular pole of the 2018 update (section 7.1.4). */
    public Vector3D pole(Vector3D station, Epoch epoch) {
        Pole pole = earth.pole(epoch);
        double years = epoch.yearsSinceJ2000();
        double m1 = (pole.x() * MILLIARCSECONDS_PER_RADIAN - (55.0 + 1.677 * years)) / 1000;
        double m2 = (320.5 + 3.460 * years - pole.y() * MILLIARCSECONDS_PER_RADIAN) / 1000;
        double colatitude = Math.PI / 2 - station.getDelta();
        double longitude = station.getAlpha();
        double towards = m1 * Math.cos(longitude) + m2 * Math.sin(longitude);
        double across = m1 * Math.sin(longitude) - m2 * Math.cos(longitude);
        return LocalFrame.at(station)
                .toEarthFixed(new Vector3D(
                        -0.033 * Math.sin(2 * colatitude) * towards,
                        0.009 * Math.cos(2 * colatitude) * towards,
                        0.009 * Math.cos(colatitude) * across));
    }

    /**
     * Ocean loading by 342 waves, whose admittances are interpolated between the site's eleven (section 7.1.2). That is
     * dearer than all else of a range, so the points of a pass share its values on a grid.
     *
     * @param origin of the grid, within a day of the epochs
     */
    public static Function<Epoch, Vector3D> loading(
            OceanLoading.Site site, Vector3D station, Epoch origin, Earth earth) {
        // Orekit counts a phase as a lead.
        StationDisplacement model = new org.orekit.models.earth.displacement.OceanLoading(
                LocalFrame.ELLIPSOID,
                new OceanLoadingCoefficients(
                        site.name(),
                        LocalFrame.at(station).place(),
                        WAVES,
                        bySpecies(site.amplitudes()[0], 1),
                        bySpecies(site.phases()[0], -1),
                        bySpecies(site.amplitudes()[1], 1),
                        bySpecies(site.phases()[1], -1),
                        bySpecies(site.amplitudes()[2], 1),
                        bySpecies(site.phases()[2], -1)));
        Map<Double, Vector3D> grid = new ConcurrentHashMap<>();
        Function<Double, Vector3D> node =
                index -> model.displacement(arguments(earth, origin, index * LOADING_STEP), Frame.getRoot(), station);
        return epoch -> {
            double steps = epoch.minus(origin) / LOADING_STEP;
            double before = Math.floor(steps);
            return new Vector3D(
                    before + 1 - steps,
                    grid.computeIfAbsent(before, node),
                    steps - before,
                    grid.computeIfAbsent(before + 1, node));
        };
    }

    private static double[][] bySpecies(double[] row, int sign) {
        return Arrays.stream(COLUMNS)
                .map(columns ->
                        Arrays.stream(columns).mapToDouble(k -> sign * row[k]).toArray())
                .toArray(double[][]::new);
    }

    private static PVCoordinatesProvider earthFixed(Earth earth, Body body) {
        return (date, frame) -> {
            Epoch epoch = Epoch.ofSeconds(0).plus(date.durationFrom(AbsoluteDate.ARBITRARY_EPOCH));
            return new TimeStampedPVCoordinates(
                    date,
                    earth.rotation(epoch).toEarthFixed(earth.position(body, epoch)),
                    Vector3D.ZERO,
                    Vector3D.ZERO);
        };
    }

    /**
     * The job's own tidal arguments, carried on for some seconds, where it may know no Earth orientation. The date only
     * takes the epoch to {@link #earthFixed}, and no tide needs the planets.
     */
    private static BodiesElements arguments(Earth earth, Epoch epoch, double later) {
        double[] a = delaunay(earth.tideArguments(epoch));
        double[] r = Arrays.stream(delaunay(RATES))
                .map(rate -> Math.toRadians(rate) / 3600)
                .toArray();
        Arrays.setAll(a, k -> a[k] + later * r[k]);
        AbsoluteDate date = AbsoluteDate.ARBITRARY_EPOCH.shiftedBy(epoch.seconds() + epoch.fraction());
        double centuries = epoch.yearsSinceJ2000() / 100;
        return new BodiesElements(
                date, centuries, a[0], r[0], a[1], r[1], a[2], r[2], a[3], r[3], a[4], r[4], a[5], r[5], 0, 0, 0, 0, 0,
                0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    /** γ, l, l′, F, D and Ω. */
    private static double[] delaunay(TideArguments d) {
        return new double[] {
            d.tau() + d.s(), d.s() - d.p(), d.h() - d.ps(), d.s() + d.nPrime(), d.s() - d.h(), -d.nPrime()
        };
    }
}

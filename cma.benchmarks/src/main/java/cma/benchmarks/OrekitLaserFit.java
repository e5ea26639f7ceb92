package cma.benchmarks;

import cma.api.earth.Body;
import cma.api.earth.EarthOrientation;
import cma.api.earth.Ephemeris;
import cma.api.service.NoOptions;
import cma.formats.earth.EopCsv;
import cma.formats.earth.Spk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.QRDecomposer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.GaussNewtonOptimizer;
import org.orekit.attitudes.LofOffset;
import org.orekit.bodies.CelestialBody;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataContext;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.DirectoryCrawler;
import org.orekit.data.FilesListCrawler;
import org.orekit.estimation.leastsquares.BatchLSEstimator;
import org.orekit.estimation.measurements.EstimatedMeasurementBase;
import org.orekit.estimation.measurements.Range;
import org.orekit.files.sp3.SP3Parser;
import org.orekit.forces.ForceModel;
import org.orekit.forces.empirical.AccelerationModel;
import org.orekit.forces.empirical.HarmonicAccelerationModel;
import org.orekit.forces.empirical.ParametricAcceleration;
import org.orekit.forces.empirical.PolynomialAccelerationModel;
import org.orekit.forces.gravity.DeSitterRelativity;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.LenseThirringRelativity;
import org.orekit.forces.gravity.OceanTides;
import org.orekit.forces.gravity.Relativity;
import org.orekit.forces.gravity.SolidTides;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.gravity.potential.FESCnmSnmReader;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.EOPEntry;
import org.orekit.frames.EopDataType;
import org.orekit.frames.Frame;
import org.orekit.frames.FramesFactory;
import org.orekit.frames.ITRFVersion;
import org.orekit.frames.LOFType;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.EphemerisGenerator;
import org.orekit.propagation.Propagator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.conversion.DormandPrince853IntegratorBuilder;
import org.orekit.propagation.conversion.NumericalPropagatorBuilder;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScalesFactory;
import org.orekit.time.UT1Scale;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinatesProvider;

/**
 * The week of LAGEOS-1 by Orekit's {@code BatchLSEstimator}.
 *
 * <p>Orekit has every advantage: its files are read and its outliers found beforehand, and it starts from a precise orbit.
 */
final class OrekitLaserFit implements LaserWeek.Fit {
    private static final IERSConventions CONVENTIONS = IERSConventions.IERS_2010;
    private static final int DEGREE = 30;
    private static final int TIDE_DEGREE = 12;
    private static final double MASS = 406.965;
    private static final double AREA = Math.PI * 0.3 * 0.3;

    /** Of a step, in m. */
    private static final double TOLERANCE = 1e-4;

    private final Frame celestial = FramesFactory.getGCRF();
    private final OneAxisEllipsoid earth;
    private final List<ForceModel> forces = new ArrayList<>();
    private final OrekitRanges network;
    private final List<Range> ranges = new ArrayList<>();
    private final Orbit start;
    private List<Range> used;

    /** @param precise an SP3 file of the week */
    static OrekitLaserFit of(Path folder, Path precise, Path leapSeconds) throws IOException {
        DataProvidersManager data = DataContext.getDefault().getDataProvidersManager();
        data.addProvider(new DirectoryCrawler(folder.toFile()));
        data.addProvider(new FilesListCrawler(leapSeconds.toFile()));
        EarthOrientation orientation =
                new EopCsv().read(new FileSource(folder.resolve(LaserWeek.ORIENTATION)), new NoOptions());
        FramesFactory.addEOPHistoryLoader(
                CONVENTIONS,
                (converter, history) -> orientation.days().stream()
                        .filter(day -> day.date().getYear() == 2026)
                        .forEach(day -> history.add(entry(day, converter))));
        GravityFieldFactory.addPotentialCoefficientsReader(new ICGEMFormatReader(LaserWeek.FIELD, false));
        GravityFieldFactory.addOceanTidesReader(new FESCnmSnmReader(LaserWeek.TIDES, 1e-11));
        return new OrekitLaserFit(folder, precise);
    }

    /** The day's values come from our reader. */
    private static EOPEntry entry(EarthOrientation.Day day, IERSConventions.NutationCorrectionConverter converter) {
        AbsoluteDate date = AbsoluteDate.createMJDDate(day.mjd(), 0, TimeScalesFactory.getUTC());
        double[] nutation = converter.toEquinox(date, day.dx(), day.dy());
        return new EOPEntry(
                day.mjd(),
                day.ut1MinusUtc(),
                day.lengthOfDay(),
                day.pole().x(),
                day.pole().y(),
                Double.NaN,
                Double.NaN,
                nutation[0],
                nutation[1],
                day.dx(),
                day.dy(),
                ITRFVersion.ITRF_2020,
                date,
                EopDataType.UNKNOWN);
    }

    private OrekitLaserFit(Path folder, Path precise) throws IOException {
        Frame fixed = FramesFactory.getITRF(CONVENTIONS, false);
        earth = new OneAxisEllipsoid(
                Constants.IERS2010_EARTH_EQUATORIAL_RADIUS, Constants.IERS2010_EARTH_FLATTENING, fixed);
        Ephemeris ephemeris = new Spk().read(new FileSource(folder.resolve(LaserWeek.EPHEMERIS)), new NoOptions());
        CelestialBody sun = new EphemerisBody(ephemeris, Body.SUN);
        CelestialBody moon = new EphemerisBody(ephemeris, Body.MOON);
        NormalizedSphericalHarmonicsProvider field = GravityFieldFactory.getNormalizedProvider(DEGREE, DEGREE);
        double gm = field.getMu();
        UT1Scale ut1 = TimeScalesFactory.getUT1(CONVENTIONS, false);
        forces.add(new HolmesFeatherstoneAttractionModel(fixed, field));
        for (Body body : List.of(Body.SUN, Body.MOON, Body.VENUS, Body.JUPITER)) {
            forces.add(new ThirdBodyAttraction(new EphemerisBody(ephemeris, body)));
        }
        forces.add(new SolidTides(fixed, field.getAe(), gm, field.getTideSystem(), CONVENTIONS, ut1, sun, moon));
        forces.add(new OceanTides(fixed, field.getAe(), gm, TIDE_DEGREE, TIDE_DEGREE, CONVENTIONS, ut1));
        forces.add(new Relativity(gm));
        forces.add(new LenseThirringRelativity(gm, fixed));
        // The term is even in the vector between Sun and Earth, so the geocentric Sun serves for the Earth.
        forces.add(new DeSitterRelativity(sun, sun));
        forces.add(new SolarRadiationPressure(sun, earth, new IsotropicRadiationSingleCoefficient(AREA, 1.13)));

        network = new OrekitRanges(folder, earth, sun, moon);
        for (String name : LaserWeek.POINTS) {
            ranges.addAll(network.read(folder.resolve(name)));
        }
        PVCoordinatesProvider given = new SP3Parser(gm, 12, name -> fixed)
                .parse(OrekitRanges.unpacked(precise))
                .getEphemeris(0)
                .getPropagator();
        AbsoluteDate monday = new AbsoluteDate(2026, 3, 9, TimeScalesFactory.getUTC());
        start = new CartesianOrbit(given.getPVCoordinates(monday, celestial), celestial, gm);
        used = within(given, 0.2);
    }

    /** Points beyond three times the RMS are rejected and let back in, until nothing changes. */
    void screen(int mostRounds) {
        for (int round = 0; round < mostRounds; round++) {
            BatchLSEstimator estimator = estimator();
            Propagator fitted = estimator.estimate()[0];
            EphemerisGenerator orbit = fitted.getEphemerisGenerator();
            fitted.propagate(Collections.max(ranges).getDate().shiftedBy(60));
            List<Range> next = within(orbit.getGeneratedEphemeris(), 3 * rms(estimator));
            if (next.equals(used)) {
                return;
            }
            used = next;
        }
    }

    private List<Range> within(PVCoordinatesProvider orbit, double limit) {
        return ranges.stream()
                .filter(range -> {
                    SpacecraftState state = new SpacecraftState(new CartesianOrbit(
                            orbit.getPVCoordinates(range.getDate(), celestial), celestial, start.getMu()));
                    return Math.abs(residual(range.estimateWithoutDerivatives(new SpacecraftState[] {state}))) < limit;
                })
                .toList();
    }

    @Override
    public LaserWeek.Residuals run() {
        BatchLSEstimator estimator = estimator();
        estimator.estimate();
        return new LaserWeek.Residuals(used.size(), rms(estimator));
    }

    private BatchLSEstimator estimator() {
        NumericalPropagatorBuilder builder = new NumericalPropagatorBuilder(
                start, new DormandPrince853IntegratorBuilder(1e-3, 900, TOLERANCE), PositionAngleType.TRUE, 1);
        builder.setMass(MASS);
        forces.forEach(builder::addForceModel);
        builder.setAttitudeProvider(new LofOffset(celestial, LOFType.QSW));
        builder.addForceModel(empirical(Vector3D.PLUS_J, new PolynomialAccelerationModel("along", start.getDate(), 0)));
        for (Vector3D direction : List.of(Vector3D.PLUS_J, Vector3D.PLUS_K)) {
            // A sine and a cosine, whose phases stay fixed, are linear in their parameters.
            for (double phase : new double[] {0, Math.PI / 2}) {
                AccelerationModel wave = new HarmonicAccelerationModel(
                        direction + " " + phase, start.getDate(), start.getKeplerianPeriod(), 1);
                wave.getParametersDrivers().get(1).setValue(phase);
                builder.addForceModel(empirical(direction, wave));
            }
        }
        network.zeroBiases();
        BatchLSEstimator estimator =
                new BatchLSEstimator(new GaussNewtonOptimizer(new QRDecomposer(1e-11), false), builder);
        // A change of the RMS by under a hundredth ends the iteration.
        estimator.setConvergenceChecker(
                (iteration, before, now) -> Math.abs(now.getRMS() / before.getRMS() - 1) < 0.01);
        estimator.setMaxIterations(20);
        estimator.setMaxEvaluations(20);
        used.forEach(estimator::addMeasurement);
        return estimator;
    }

    private static ForceModel empirical(Vector3D direction, AccelerationModel model) {
        model.getParametersDrivers().get(0).setSelected(true);
        return new ParametricAcceleration(direction, false, model);
    }

    private static double rms(BatchLSEstimator estimator) {
        return Math.sqrt(estimator.getLastEstimations().values().stream()
                .mapToDouble(estimate -> Math.pow(residual(estimate), 2))
                .average()
                .orElseThrow());
    }

    private static double residual(EstimatedMeasurementBase<?> estimate) {
        return estimate.getObservedValue()[0] - estimate.getEstimatedValue()[0];
    }
}

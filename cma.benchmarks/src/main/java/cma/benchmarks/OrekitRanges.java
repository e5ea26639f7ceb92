package cma.benchmarks;

import cma.api.laser.StationCatalogue;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import cma.slr.formats.StationSinex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.CelestialBody;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataSource;
import org.orekit.data.GzipFilter;
import org.orekit.estimation.measurements.GroundStation;
import org.orekit.estimation.measurements.ObservableSatellite;
import org.orekit.estimation.measurements.Range;
import org.orekit.estimation.measurements.modifiers.Bias;
import org.orekit.estimation.measurements.modifiers.RangeTroposphericDelayModifier;
import org.orekit.estimation.measurements.modifiers.ShapiroRangeModifier;
import org.orekit.files.ilrs.CRD;
import org.orekit.files.ilrs.CRDParser;
import org.orekit.frames.EOPHistory;
import org.orekit.frames.FramesFactory;
import org.orekit.frames.PoleCorrection;
import org.orekit.frames.TopocentricFrame;
import org.orekit.models.earth.displacement.OceanLoading;
import org.orekit.models.earth.displacement.OceanLoadingCoefficients;
import org.orekit.models.earth.displacement.OceanLoadingCoefficientsBlqParser;
import org.orekit.models.earth.displacement.StationDisplacement;
import org.orekit.models.earth.displacement.TidalDisplacement;
import org.orekit.models.earth.troposphere.MendesPavlisModel;
import org.orekit.models.earth.weather.ConstantPressureTemperatureHumidityProvider;
import org.orekit.models.earth.weather.PressureTemperatureHumidity;
import org.orekit.models.earth.weather.water.CIPM2007;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.units.Unit;

/** A week's normal points as Orekit's measurements, by its own models, with a bias for each station. */
final class OrekitRanges {
    private static final double CENTRE_OF_MASS = 0.245;
    private static final double SIGMA = 0.01;

    private final OneAxisEllipsoid earth;
    private final TidalDisplacement solidTide;
    private final StationCatalogue markers;
    private final StationCatalogue eccentricities;
    private final List<OceanLoadingCoefficients> loading;
    private final Map<String, GroundStation> stations = new HashMap<>();
    private final Map<String, Bias<Range>> biases = new HashMap<>();
    private final ObservableSatellite satellite = new ObservableSatellite(0);

    OrekitRanges(Path folder, OneAxisEllipsoid earth, CelestialBody sun, CelestialBody moon) throws IOException {
        this.earth = earth;
        double gm = Constants.IERS2010_EARTH_MU;
        solidTide = new TidalDisplacement(
                earth.getEquatorialRadius(),
                sun.getGM() / (gm + moon.getGM()),
                gm / moon.getGM(),
                sun,
                moon,
                IERSConventions.IERS_2010,
                false);
        markers = new StationSinex().read(new FileSource(folder.resolve(LaserWeek.STATIONS)), new NoOptions());
        eccentricities =
                new StationSinex().read(new FileSource(folder.resolve(LaserWeek.ECCENTRICITIES)), new NoOptions());
        loading = new OceanLoadingCoefficientsBlqParser().parse(unpacked(folder.resolve(LaserWeek.LOADING)));
    }

    static DataSource unpacked(Path file) {
        return new GzipFilter().filter(new DataSource(file.toFile()));
    }

    List<Range> read(Path file) throws IOException {
        List<Range> ranges = new ArrayList<>();
        for (CRD.CRDDataBlock pass : new CRDParser().parse(unpacked(file)).getDataBlocks()) {
            String pad = String.valueOf(pass.getHeader().getSystemIdentifier());
            if (markers.solutions().stream()
                    .anyMatch(solution -> solution.station().equals(pad))) {
                pass.getRangeData().forEach(point -> ranges.add(range(pad, pass, point)));
            }
        }
        return ranges;
    }

    void zeroBiases() {
        biases.values().forEach(bias -> bias.getParametersDrivers().get(0).setValue(0));
    }

    /** The shared files have times of transmission, and Orekit wants those of reception. */
    private Range range(String pad, CRD.CRDDataBlock pass, CRD.RangeMeasurement point) {
        double flight = point.getTimeOfFlight();
        Range range = new Range(
                stations.computeIfAbsent(pad, key -> station(pad, point.getDate())),
                true,
                point.getDate().shiftedBy(flight),
                flight / 2 * Constants.SPEED_OF_LIGHT + CENTRE_OF_MASS,
                SIGMA,
                1,
                satellite);
        CRD.MeteorologicalMeasurement weather = Collections.min(
                pass.getMeteoData().getData(),
                Comparator.comparingDouble(record -> Math.abs(record.getDate().durationFrom(point.getDate()))));
        double pressure = 1e5 * weather.getPressure();
        double vapour =
                new CIPM2007().waterVaporPressure(pressure, weather.getTemperature(), weather.getHumidity() / 100);
        range.addModifier(new RangeTroposphericDelayModifier(new MendesPavlisModel(
                new ConstantPressureTemperatureHumidityProvider(new PressureTemperatureHumidity(
                        range.getStation().getBaseFrame().getPoint().getAltitude(),
                        pressure,
                        weather.getTemperature(),
                        vapour,
                        Double.NaN,
                        Double.NaN)),
                pass.getWavelength(point),
                Unit.METRE)));
        range.addModifier(new ShapiroRangeModifier(Constants.IERS2010_EARTH_MU));
        range.addModifier(biases.computeIfAbsent(pad, OrekitRanges::bias));
        return range;
    }

    private static Bias<Range> bias(String pad) {
        Bias<Range> bias = new Bias<>(
                new String[] {"bias " + pad}, new double[1], new double[] {1}, new double[] {-1e3}, new double[] {1e3});
        bias.getParametersDrivers().get(0).setSelected(true);
        return bias;
    }

    private GroundStation station(String pad, AbsoluteDate date) {
        Epoch epoch = EphemerisBody.epoch(date);
        StationCatalogue.Solution marker = markers.solutions().stream()
                .filter(solution -> solution.station().equals(pad))
                .max(Comparator.comparing((StationCatalogue.Solution solution) ->
                                solution.validity().contains(epoch))
                        .thenComparing(solution -> solution.validity().start()))
                .orElseThrow();
        Vector3D position = marker.position().add(epoch.minus(marker.epoch()), marker.velocity());
        GeodeticPoint place = earth.transform(position, earth.getBodyFrame(), date);
        Vector3D une = eccentricities.eccentricities().stream()
                .filter(entry -> entry.station().equals(pad) && entry.validity().contains(epoch))
                .map(StationCatalogue.Eccentricity::offset)
                .findFirst()
                .orElse(Vector3D.ZERO);
        position = position.add(
                new Vector3D(une.getX(), place.getZenith(), une.getY(), place.getNorth(), une.getZ(), place.getEast()));
        List<String> domes = markers.sites().stream()
                .filter(site -> site.station().equals(pad))
                .map(StationCatalogue.Site::domes)
                .toList();
        EOPHistory orientation = FramesFactory.findEOP(earth.getBodyFrame());
        List<StationDisplacement> tides = new ArrayList<>(List.of(solidTide, poleTide(place, orientation, date)));
        loading.stream()
                .filter(site -> domes.contains(site.getSiteName().strip()))
                .limit(1)
                .forEach(site -> tides.add(new OceanLoading(earth, site)));
        GroundStation station = new GroundStation(
                new TopocentricFrame(earth, earth.transform(position, earth.getBodyFrame(), date), pad),
                orientation,
                tides.toArray(StationDisplacement[]::new));
        List.of(
                        station.getPrimeMeridianOffsetDriver(),
                        station.getPolarOffsetXDriver(),
                        station.getPolarOffsetYDriver())
                .forEach(driver -> driver.setReferenceDate(date));
        return station;
    }

    /** IERS Conventions (2010), equation 7.26, with the secular pole of 2018. It is constant over a week. */
    private static StationDisplacement poleTide(GeodeticPoint place, EOPHistory orientation, AbsoluteDate date) {
        double years = date.durationFrom(AbsoluteDate.J2000_EPOCH) / Constants.JULIAN_YEAR;
        PoleCorrection pole = orientation.getPoleCorrection(date);
        double m1 = pole.getXp() / Constants.ARC_SECONDS_TO_RADIANS - (0.055 + 0.001677 * years);
        double m2 = 0.3205 + 0.00346 * years - pole.getYp() / Constants.ARC_SECONDS_TO_RADIANS;
        double colatitude = Math.PI / 2 - place.getLatitude();
        double towards = m1 * Math.cos(place.getLongitude()) + m2 * Math.sin(place.getLongitude());
        double across = m1 * Math.sin(place.getLongitude()) - m2 * Math.cos(place.getLongitude());
        Vector3D shift = new Vector3D(
                -0.033 * Math.sin(2 * colatitude) * towards, place.getZenith(),
                -0.009 * Math.cos(2 * colatitude) * towards, place.getSouth(),
                0.009 * Math.cos(colatitude) * across, place.getEast());
        return (elements, frame, point) -> shift;
    }
}

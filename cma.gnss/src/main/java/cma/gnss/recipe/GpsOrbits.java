package cma.gnss.recipe;

import cma.api.data.Attitude;
import cma.api.data.Dataset;
import cma.api.earth.EarthOrientation;
import cma.api.earth.Ephemeris;
import cma.api.gnss.Antennas;
import cma.api.gnss.Carrier;
import cma.api.gnss.Tracking;
import cma.api.gnss.Transmitters;
import cma.api.gravity.GravityModel;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.recipe.Product;
import cma.api.recipe.Recipe;
import cma.api.recipe.Satellite;
import cma.api.recipe.Selection;
import cma.api.recipe.Stretches;
import cma.api.service.Help;
import cma.api.service.Keys;
import cma.api.service.ServiceName;
import cma.api.time.Span;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** Orbits from the receivers' own phase: reduced-dynamic where the folder has the models, and else kinematic. */
@Component
@ServiceName("gps-orbits")
@Help("Orbits from a receiver's GPS phase: reduced-dynamic if a gravity field is there, and else kinematic")
public final class GpsOrbits implements Recipe {
    private static final Product OBSERVATIONS = new Product(
            "gps-observations",
            "GPS observations of a satellite's receiver",
            Tracking.class,
            true,
            "The orbits are fitted to them.",
            "RINEX files from the mission's archive, such as GFZ's ISDC or ESA's");
    private static final Product GPS_ORBITS = new Product(
            "gps-ephemerides",
            "Orbits of the GPS satellites",
            Transmitters.class,
            true,
            "They give the places from which the signals come.",
            "SP3 files of each day, and of the days before and after, from CODE or the IGS");
    private static final Product ANTENNAS = new Product(
            "antennas",
            "Calibrations of the GPS antennas",
            Antennas.class,
            true,
            "The GPS orbits refer to the centres of mass, up to 2.6 m from the antennas.",
            "the ANTEX file that the GPS orbits were made with from the IGS");
    private static final Product CLOCKS = new Product(
            "gps-clocks",
            "Dense clocks of the GPS satellites",
            Transmitters.class,
            false,
            "Those of the SP3 files are interpolated, which leaves decimetres in kinematic positions.",
            "clock RINEX files of 30 s or 5 s from the centre that made the GPS orbits");
    private static final Product ATTITUDE = new Product(
            "attitude",
            "Attitude",
            Attitude.class,
            false,
            "The nominal one is taken, which turns the antenna's offset by a degree or two.",
            "SCA1B in the Level-1B archives of NASA's PO.DAAC or GFZ's ISDC");
    private static final Product OFFSET = new Product(
            "antenna-offset",
            "The offset of the receiver's antenna",
            Dataset.class,
            false,
            "Until offset-l1 and offset-l2 are set, the orbit is the antenna's, and not that of the centre of mass.",
            "it from VGN1B, which 'cma inspect' shows, or from the mission's documents");
    private static final Product MODELS = new Product(
            "force-models",
            "Gravity field, ephemeris and Earth orientation",
            GravityModel.class,
            false,
            "With all three the orbit is reduced-dynamic, which bridges gaps and has a fraction of the noise.",
            "a static model from ICGEM, de440s.bsp from JPL's NAIF, and the series EOP 20 C04 from the IERS");

    private static final int DEGREE = 120;

    @Override
    public List<Product> products() {
        return List.of(OBSERVATIONS, GPS_ORBITS, ANTENNAS, ATTITUDE);
    }

    @Override
    public void write(Downloads downloads, JobDraft job) {
        Downloads tracking = downloads.holding(Tracking.class);
        Span span = tracking.stretches().longest().orElseThrow();
        job.span(span).comment("In GPS time. Each day is an arc.");
        boolean dynamic = Stream.of(GravityModel.class, Ephemeris.class, EarthOrientation.class)
                .noneMatch(content -> downloads.holding(content).isEmpty());
        if (dynamic) {
            reducedDynamic(job);
        } else {
            kinematic(downloads, job);
        }
        Downloads during = tracking.during(span);
        double most = during.satellites().stream()
                .mapToDouble(satellite -> during.of(satellite).stretches().share(span))
                .max()
                .orElse(0);
        for (Satellite satellite : during.satellites()) {
            // An arc is skipped unless it has every satellite.
            if (during.of(satellite).stretches().share(span) >= most / 2) {
                phase(downloads, satellite, dynamic, job);
            } else {
                job.passOver(during.of(satellite), "too short");
            }
        }
    }

    private static void reducedDynamic(JobDraft job) {
        // The parameters take up what these would add.
        job.background(
                DEGREE,
                name -> !Set.of("de-aliasing", "atmospheric-tide-model", "ocean-pole-tide-model")
                        .contains(name));
        job.table("parameters", "empirical")
                .because("The models are here, so the orbit is reduced-dynamic.")
                .comment("These two tables take up drag and radiation pressure.")
                .set("polynomial-degree", 0)
                .set("cycles-per-revolution", 1);
        job.table("parameters", "accelerations").set("spacing", "6 min").set("sigma", "1e-8 m/s2");
        job.table("orbits")
                .comment("For a kinematic orbit, take up this table, and delete the forces and parameters.")
                .set("strategy", "kinematic")
                .commentOut();
    }

    private static void kinematic(Downloads downloads, JobDraft job) {
        job.missing(MODELS);
        if (downloads.holding(EarthOrientation.class).isEmpty()) {
            job.table("earth")
                    .comment("Kinematic positions are Earth-fixed, and need no measured orientation of the Earth.")
                    .set("type", "ideal");
        } else {
            job.background(0, "earth-rotation"::equals);
        }
        job.table("orbits")
                .because("Without the models of the forces, the orbit is kinematic.")
                .set("strategy", "kinematic");
    }

    private static void phase(Downloads downloads, Satellite satellite, boolean dynamic, JobDraft job) {
        Span span = job.span();
        JobTable table = job.table("observations", satellite.table().isEmpty() ? "phase" : satellite.table())
                .set("type", "gps-phase")
                .set("satellite", satellite.name().isBlank() ? "unnamed" : satellite.name())
                .set("files", Selection.best(downloads.holding(Tracking.class).of(satellite), span));
        boolean denseClocks = transmitters(downloads, table, job);
        antennas(downloads, table, job);
        if (satellite.gpsAntenna().isEmpty()) {
            job.missing(OFFSET);
        }
        for (Carrier carrier : Carrier.values()) {
            Vector3D offset = satellite.gpsAntenna().get(carrier);
            String key = "offset-" + Keys.of(carrier);
            if (offset == null) {
                table.suggest(key, metres(Vector3D.ZERO), "from the centre of mass; x forwards, z down");
            } else {
                table.set(key, metres(offset));
            }
        }
        Downloads attitude = downloads.holding(Attitude.class).of(satellite);
        // An epoch without its attitude would be lost.
        if (attitude.stretches().share(span) > 0.99) {
            table.set("attitude", Selection.best(attitude, span));
        } else {
            job.passOver(attitude.during(span), "it does not cover the span");
            table.missing("attitude", ATTITUDE);
        }
        table.set("sigma", denseClocks ? "1 cm" : "3 cm", denseClocks ? "" : "allows for the interpolated GPS clocks");
        if (dynamic) {
            table.set("sampling", "30 s");
        }
    }

    private static Map<String, String> metres(Vector3D vector) {
        return new TreeMap<>(Map.of("x", vector.getX() + " m", "y", vector.getY() + " m", "z", vector.getZ() + " m"));
    }

    /** @return whether the clocks are dense enough for centimetres */
    private static boolean transmitters(Downloads downloads, JobTable table, JobDraft job) {
        Span span = job.span();
        // The polynomials through the GPS orbits reach into the days before and after.
        Span reach = span.widened(3600);
        Downloads all = downloads.holding(Transmitters.class);
        Selection orbits = Selection.best(all.where(file -> !file.fact("orbits").equals("0")), reach);
        Selection clocks = Selection.best(all.where(file -> file.fact("orbits").equals("0")), reach);
        if (orbits.files().during(span).isEmpty()) {
            table.missing("ephemerides", GPS_ORBITS);
        } else {
            table.set("ephemerides", orbits);
            List<LocalDate> lacking = orbits.files().stretches().lackingDays(reach);
            if (!lacking.isEmpty()) {
                job.missing(new Product(
                        "gps-ephemerides-days",
                        "GPS orbits of " + Stretches.text(lacking),
                        Transmitters.class,
                        false,
                        "No orbit is extrapolated, so that time and the minutes beside it are lost.",
                        GPS_ORBITS.publisher()));
            }
        }
        if (clocks.files().stretches().share(span) < 0.99) {
            job.passOver(clocks.files(), "they do not cover the span");
            table.missing("clocks", CLOCKS);
            return false;
        }
        table.set("clocks", clocks);
        return Double.parseDouble(clocks.files().first().fact("sampling-seconds")) <= 30;
    }

    /** The files do not say which GPS orbits they go with. */
    private static void antennas(Downloads downloads, JobTable table, JobDraft job) {
        Downloads all = downloads.holding(Antennas.class);
        job.passOver(all, "one with more antennas is taken");
        all.files().stream()
                .max(Comparator.comparingInt(file -> Integer.parseInt(file.fact("antennas"))))
                .ifPresentOrElse(
                        file -> {
                            table.set("antennas", file);
                            if (all.files().size() > 1) {
                                table.because(file.path().getFileName() + " has the most antennas, and is taken."
                                        + " Check that the GPS orbits were made with it.");
                            }
                        },
                        () -> table.missing("antennas", ANTENNAS));
    }
}

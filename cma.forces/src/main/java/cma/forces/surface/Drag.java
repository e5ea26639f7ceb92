package cma.forces.surface;

import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.earth.SpaceWeather;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.orbit.Orbit;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.service.Positive;
import cma.api.service.ServiceName;
import cma.api.service.Unit;
import cma.api.service.Within;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** Drag without lift, in an atmosphere that turns with the Earth. */
@Component
@ServiceName("drag")
@Help("Drag of the co-rotating atmosphere. Without an ephemeris it uses an analytic Sun, good to 0.02 degrees")
public final class Drag implements ForceModel<Drag.Options> {
    /** NRLMSISE-00 looks back 57 hours. */
    private static final int HISTORY_DAYS = 3;

    public enum Model {
        NRLMSISE00,
        DTM2000
    }

    public record Indices(
            @Help("F10.7 and its mean, in solar flux units") @Within(min = 50, max = 400)
            double flux,

            @Help("The geomagnetic index ap") @Within(min = 0, max = 400)
            double ap) {}

    public record Options(
            @Help("Mass of each satellite") @Unit("kg") @Positive
            double mass,

            @Help("The satellites that it acts on; all if left out")
            Optional<List<String>> satellites,

            @Help("Cross-section of a sphere. Give one of area, macro-model and panels") @Unit("m2") @Positive
            Optional<Double> area,

            @Help("A built-in set of panels") Optional<MacroModel> macroModel,
            @Help("Flat panels, fixed in the orbital frame") Optional<List<SurfacePanel>> panels,

            @Help("The satellites that fly backwards, turned by 180 degrees about z") @Default("[]")
            List<String> backwards,

            @Help("Drag coefficient, on the cross-section that faces the flow") @Default("2.3") @Positive
            double coefficient,

            @Help("Model of the density") @Default("nrlmsise00")
            Model atmosphere,

            @Help("Space weather file. Give this or indices")
            Optional<InputFile> weather,

            @Help("Constant activity, in place of a file") Optional<Indices> indices)
            implements Spacecraft {}

    @Override
    public Force create(Options options, Earth earth) {
        if (options.weather().isPresent() == options.indices().isPresent()) {
            throw new OptionException(
                    "weather",
                    "Give either a space weather file, or constant activity such as indices = { flux = 150, ap = 15 }.");
        }
        SatelliteSurface shape = options.shape(Optional.empty());
        Function<Epoch, Vector3D> sun = Sun.of(earth);
        Function<Span, Activity> activity = options.weather()
                .map(Drag::recorded)
                .orElseGet(() -> {
                    Indices indices = options.indices().orElseThrow();
                    return span -> Activity.constant(indices.flux(), indices.ap());
                });
        return options.force(span -> {
            Thermosphere air = new Thermosphere(options.atmosphere(), activity.apply(span));
            return (state, attitude) -> {
                EarthRotation rotation = earth.rotation(state.epoch());
                Orbit.Point fixed = rotation.toEarthFixed(state);
                Vector3D velocity =
                        attitude.toBody(rotation.toCelestial(fixed.velocity().orElseThrow()));
                double density =
                        air.density(state.epoch(), fixed.position(), rotation.toEarthFixed(sun.apply(state.epoch())));
                return velocity.scalarMultiply(-0.5
                        * options.coefficient()
                        * shape.crossSection(velocity.normalize())
                        * density
                        * velocity.getNorm());
            };
        });
    }

    private static Function<Span, Activity> recorded(InputFile file) {
        SpaceWeather weather = file.read(SpaceWeather.class);
        List<SpaceWeather> runs = weather.runs();
        List<Activity> activities = runs.stream().map(Activity::of).toList();
        Optional<LocalDate> predicted = weather.days().stream()
                .filter(SpaceWeather.Day::predicted)
                .map(SpaceWeather.Day::date)
                .findFirst();
        return span -> {
            LocalDate first = span.start().date().minusDays(HISTORY_DAYS);
            int run = IntStream.range(0, runs.size())
                    .filter(i -> !runs.get(i).first().isAfter(first))
                    .max()
                    .orElse(-1);
            if (run < 0 || span.end().isAfter(Epoch.of(runs.get(run).last().plusDays(1)))) {
                String gap = run < 0 || run == runs.size() - 1
                        ? ""
                        : " without "
                                + Collections.max(
                                        List.of(first, runs.get(run).last().plusDays(1)));
                throw new InputException(file.name() + " has daily space weather from " + weather.first() + " to "
                        + weather.last() + gap + ", but drag needs " + span + " and the " + HISTORY_DAYS
                        + " days before. Name a file that covers them, or give constant indices.");
            }
            predicted
                    .filter(day -> span.end().isAfter(Epoch.of(day)))
                    .ifPresent(day -> file.warn("drag uses predicted space weather from " + day
                            + " on. Get a newer file for observed values."));
            return activities.get(run);
        };
    }
}

package cma.forces.surface;

import cma.api.force.Force;
import cma.api.orbit.State;
import cma.api.service.OptionException;
import cma.api.time.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The options that all surface forces share. */
interface Spacecraft {
    double mass();

    Optional<List<String>> satellites();

    Optional<Double> area();

    Optional<MacroModel> macroModel();

    Optional<List<SurfacePanel>> panels();

    List<String> backwards();

    /** A force in N, in the satellite's own frame. */
    @FunctionalInterface
    interface Load {
        Vector3D at(State state, BodyAxes attitude);
    }

    /** @param coefficient the radiation coefficient of a sphere, if the job gives one */
    default SatelliteSurface shape(Optional<Double> coefficient) {
        if (Stream.of(area(), macroModel(), panels())
                        .filter(Optional::isPresent)
                        .count()
                != 1) {
            throw new OptionException("area", "Give exactly one of area (a sphere), macro-model and panels.");
        }
        if (area().isPresent()) {
            return new SatelliteSurface.Sphere(area().get(), coefficient.orElse(1.3));
        }
        if (coefficient.isPresent()) {
            throw new OptionException(
                    "coefficient", "It is for a sphere; panels have their own reflectivities. Remove the key.");
        }
        return new Plates(
                panels().or(() -> macroModel().map(MacroModel::panels)).orElseThrow());
    }

    /** @param loads makes the load within a span, for one thread */
    default Force.Acceleration force(Function<Span, Load> loads) {
        if (satellites().filter(List::isEmpty).isPresent()) {
            throw new OptionException("satellites", "The list is empty. Name a satellite, or remove the key.");
        }
        for (String name : backwards()) {
            if (!actsOn(name)) {
                throw new OptionException(
                        "backwards",
                        "\"" + name + "\" is not among the satellites of this table. Add it there, or remove it here.");
            }
        }
        Set<String> named = Set.copyOf(satellites().orElse(backwards()));
        return new Force.Acceleration() {
            @Override
            public Set<String> satellites() {
                return named;
            }

            @Override
            public Optional<Function<State, Vector3D>> on(String satellite, Span span) {
                if (!actsOn(satellite)) {
                    return Optional.empty();
                }
                Load load = loads.apply(span);
                boolean turned = backwards().contains(satellite);
                return Optional.of(state -> {
                    BodyAxes attitude = BodyAxes.nominal(state, turned);
                    return attitude.toCelestial(load.at(state, attitude)).scalarMultiply(1 / mass());
                });
            }
        };
    }

    private boolean actsOn(String satellite) {
        return satellites().map(names -> names.contains(satellite)).orElse(true);
    }
}

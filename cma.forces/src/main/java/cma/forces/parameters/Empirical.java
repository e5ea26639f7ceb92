package cma.forces.parameters;

import cma.api.force.Constraint;
import cma.api.force.Force;
import cma.api.force.OrbitParameter;
import cma.api.force.ParameterSet;
import cma.api.force.Parametrization;
import cma.api.orbit.Axis;
import cma.api.orbit.State;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.Keys;
import cma.api.service.PerAxis;
import cma.api.service.Positive;
import cma.api.service.ServiceName;
import cma.api.service.Unit;
import cma.api.service.Within;
import cma.api.time.Arc;
import cma.api.time.Span;
import cma.api.time.Spans;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The empirical accelerations of Beutler et al. (2010a), table 1. */
@Component
@ServiceName("empirical")
@Help("Accelerations over the whole arc, or pieces of it: polynomials in time, and waves in the argument of latitude")
public final class Empirical implements Parametrization<Empirical.Options> {

    public record Options(
            @Help("Degree of a polynomial in time over the arc; a direction that is left out gets none")
            @Default("{}")
            @Within(min = 0, max = 20)
            PerAxis<Integer> polynomialDegree,

            @Help("Sine and cosine of 1 to this many times the argument of latitude")
            @Default("{}")
            @Within(min = 0, max = 10)
            PerAxis<Integer> cyclesPerRevolution,

            @Help(
                    "Length of the pieces that have values of their own, counted from the start of the arc; the whole arc if left out")
            @Unit("s")
            @Within(min = 600)
            Optional<Double> spacing,

            @Help("Constraint on each value; free if left out") @Unit("m/s2") @Positive
            Optional<Double> sigma,

            @Help("The satellites that get them; all if left out")
            Optional<List<String>> satellites) {

        /** Free, over the whole arc, and for all satellites. */
        public Options(PerAxis<Integer> polynomialDegree, PerAxis<Integer> cyclesPerRevolution) {
            this(polynomialDegree, cyclesPerRevolution, Optional.empty(), Optional.empty(), Optional.empty());
        }
    }

    @Override
    public ParameterSet create(Options options, Map<String, Force> forces) {
        return new ParameterSet() {
            @Override
            public List<OrbitParameter> setUp(String satellite, Arc arc, Span covered) {
                if (options.satellites()
                        .filter(names -> !names.contains(satellite))
                        .isPresent()) {
                    return List.of();
                }
                double length = options.spacing().orElse(arc.span().duration());
                LatitudeWaves waves = new LatitudeWaves();
                return IntStream.range(0, (int) Math.ceil(arc.span().duration() / length))
                        .mapToObj(i -> Spans.intersection(
                                new Span(
                                        arc.span().start().plus(i * length),
                                        arc.span().start().plus((i + 1) * length)),
                                arc.span()))
                        .filter(covered::overlaps)
                        .flatMap(
                                piece -> parameters(options, piece, Spans.intersection(piece, covered), waves).stream())
                        .toList();
            }

            @Override
            public Set<String> satellites() {
                return Set.copyOf(options.satellites().orElse(List.of()));
            }
        };
    }

    private static List<OrbitParameter> parameters(Options options, Span piece, Span covered, LatitudeWaves waves) {
        List<OrbitParameter> parameters = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            BiConsumer<String, ToDoubleFunction<State>> add = (name, size) -> parameters.add(new OrbitParameter(
                    Keys.of(axis) + " " + name,
                    piece,
                    state -> axis.of(state).scalarMultiply(size.applyAsDouble(state)),
                    options.sigma().map(Constraint::of).orElse(Constraint.FREE)));
            IntStream.rangeClosed(0, axis.of(options.polynomialDegree()).orElse(-1))
                    .forEach(k ->
                            add.accept(Polynomials.name(k), state -> Polynomials.legendre(k, covered, state.epoch())));
            IntStream.rangeClosed(1, axis.of(options.cyclesPerRevolution()).orElse(0))
                    .forEach(k -> {
                        add.accept("cos " + k + "u", state -> Math.cos(k * waves.argument(state)));
                        add.accept("sin " + k + "u", state -> Math.sin(k * waves.argument(state)));
                    });
        }
        return parameters;
    }

    /** Keeps the argument of latitude of the last state, which all waves ask for in turn. */
    private static final class LatitudeWaves {
        private @Nullable State last;
        private double argument;

        double argument(State state) {
            if (!state.equals(last)) {
                argument = state.argumentOfLatitude();
                last = state;
            }
            return argument;
        }
    }
}

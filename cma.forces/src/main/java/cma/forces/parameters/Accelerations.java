package cma.forces.parameters;

import cma.api.force.Force;
import cma.api.force.OrbitParameter;
import cma.api.force.ParameterSet;
import cma.api.force.Parametrization;
import cma.api.force.Piece;
import cma.api.orbit.Axis;
import cma.api.service.Bounds;
import cma.api.service.Help;
import cma.api.service.Keys;
import cma.api.service.PerAxis;
import cma.api.service.Positive;
import cma.api.service.ServiceName;
import cma.api.service.Unit;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Piecewise constant accelerations (Jäggi et al. 2006; Beutler et al. 2010a, section 3.8). */
@Component
@ServiceName("accelerations")
@Help("Piecewise constant accelerations in the three orbital directions, constrained towards zero")
public final class Accelerations implements Parametrization<Accelerations.Options> {

    public record Options(
            @Help("Length of each piece, counted from the start of the arc") @Unit("s") @Bounds(min = 1)
            double spacing,

            @Help("Constraint on each satellite's values; without any sigma they are free") @Unit("m/s2") @Positive
            Optional<PerAxis<Double>> sigma,

            @Help("For a pair, the constraint on (a+b)/2") @Unit("m/s2") @Positive
            Optional<PerAxis<Double>> sigmaMean,

            @Help("For a pair, the constraint on (a-b)/2") @Unit("m/s2") @Positive
            Optional<PerAxis<Double>> sigmaHalfDifference) {}

    @Override
    public ParameterSet create(Options options, Map<String, Force> forces) {
        Sigmas sigmas = new Sigmas(options.sigma(), options.sigmaMean(), options.sigmaHalfDifference());
        return (satellite, arc, covered) -> {
            List<OrbitParameter> parameters = new ArrayList<>();
            Epoch start = arc.span().start();
            for (int i = 0; i * options.spacing() < arc.span().duration(); i++) {
                Span piece = new Span(start.plus(i * options.spacing()), start.plus((i + 1) * options.spacing()));
                for (Axis axis : Axis.values()) {
                    parameters.add(
                            new OrbitParameter(Keys.of(axis), piece, axis::of, sigmas.along(axis), Piece.CONSTANT));
                }
            }
            return parameters;
        };
    }
}

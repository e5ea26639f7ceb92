package cma.forces.parameters;

import cma.api.force.Constraint;
import cma.api.orbit.Axis;
import cma.api.service.PerAxis;
import java.util.Optional;

/** The three sigma options of pseudo-stochastic parameters. Those for a pair take precedence over the plain one. */
record Sigmas(
        Optional<PerAxis<Double>> sigma, Optional<PerAxis<Double>> mean, Optional<PerAxis<Double>> halfDifference) {

    Constraint along(Axis axis) {
        Optional<Double> own = sigma.flatMap(axis::of);
        Constraint plain = own.map(Constraint::of).orElse(Constraint.FREE);
        boolean pairOnly = sigma.isEmpty() && (mean.isPresent() || halfDifference.isPresent());
        return new Constraint(
                pairOnly ? Double.NaN : plain.single(),
                mean.flatMap(axis::of).orElse(plain.mean()),
                halfDifference.flatMap(axis::of).orElse(plain.halfDifference()));
    }
}

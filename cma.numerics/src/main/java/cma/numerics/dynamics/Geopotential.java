package cma.numerics.dynamics;

import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.force.Force;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.job.Blame;
import cma.api.job.Job;
import cma.api.service.Bound;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.numerics.harmonics.Attraction;
import cma.numerics.harmonics.FieldEvaluator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The field and all changes of its coefficients as one series, within one span. The central term is kept apart. For use
 * by one thread.
 */
public final class Geopotential {

    /** Where (R/r)ⁿ is less, the gradient of all further degrees is below 1e-11/s², and turns within two minutes. */
    private static final double FADED = 0.01;

    private static final int LEAST_GRADIENT_DEGREE = 40;

    private final Earth earth;
    private final double gm;
    private final Stokes constant;
    private final Stokes total;
    private final Stokes change;
    private final List<Bound<Force.Change>> changes = new ArrayList<>();
    private final List<GravityModel.Term> terms = new ArrayList<>();
    private final FieldEvaluator evaluator;
    private @Nullable Epoch current;

    /**
     * @param field stands in for the job's a priori field at the middle of the job's span. The a priori model's changes
     *     since then are added to it
     */
    public Geopotential(Job job, GravityField field, Span span) {
        this(job, job.forces(), field, span);
    }

    Geopotential(Job job, List<Bound<Force>> forces, GravityField field, Span span) {
        earth = job.earth();
        double permanentTide = 0;
        int varying = 0;
        for (Bound<Force> force : forces) {
            if (force.value() instanceof Force.Potential potential) {
                changes.add(force.with(Blame.on(force, span.start(), () -> potential.during(span))));
                permanentTide += potential.permanentTide();
                varying = Math.max(varying, potential.degree());
            }
        }
        warnOfTidesHeldTwice(job, span);
        boolean tideFree = permanentTide != 0 && field.tideSystem() == TideSystem.TIDE_FREE;
        Stokes stated = (tideFree ? field : field.in(TideSystem.ZERO_TIDE)).coefficients();
        gm = field.scale().gm() * stated.c(0, 0);
        constant =
                field.scale().convert(stated, Scale.STANDARD).toDegree(Math.max(2, Math.max(field.degree(), varying)));
        constant.set(0, 0, 0, 0);
        if (!tideFree && field.degree() >= 2) {
            // Exactly what the tides put back, so that the mean C20 is the zero-tide one (IERS Conventions 2010, eq.
            // 6.13).
            constant.add(2, 0, -permanentTide, 0);
        }

        GravityModel model = job.gravityModel();
        requireIntervals(model, span);
        for (GravityModel.Term term : model.terms()) {
            double atReference = term.variation().at(job.span().middle());
            boolean acts =
                    term.variation().validity().map(span.widened(1)::overlaps).orElse(true);
            if (acts || atReference != 0) {
                Stokes coefficients = model.constant().scale().convert(term.coefficients(), Scale.STANDARD);
                constant.add(-atReference, coefficients);
                if (acts) {
                    terms.add(new GravityModel.Term(term.variation(), coefficients, Optional.empty()));
                    varying = Math.max(varying, Math.min(coefficients.degree(), field.degree()));
                }
            }
        }
        total = constant.toDegree(constant.degree());
        change = new Stokes(varying);
        evaluator = new FieldEvaluator(total.degree());
    }

    private static void warnOfTidesHeldTwice(Job job, Span span) {
        Map<String, String> tables = new HashMap<>();
        for (Bound<Force> force : job.forces()) {
            if (force.value() instanceof Force.Potential potential) {
                for (String tide : Blame.on(force, span.start(), () -> potential.tides(span))) {
                    String other = tables.putIfAbsent(tide, force.table());
                    if (other != null) {
                        job.log()
                                .warn("The " + tide + " counts twice, as both " + other + " and " + force.table()
                                        + " hold it. Take it out of one of them.");
                    }
                }
            }
        }
    }

    /** Outside its intervals a model's terms would vanish in silence; the model itself refuses such an epoch. */
    private static void requireIntervals(GravityModel model, Span span) {
        if (model.validity().isPresent()) {
            model.at(span.start());
            Force.ofField(model).breaks(span).stream().filter(span::contains).forEach(model::at);
        }
    }

    /** Of the central term, in m³/s². */
    public double gm() {
        return gm;
    }

    int degree() {
        return total.degree();
    }

    /** J2·GM·R², in m⁵/s². */
    double flattening() {
        Scale scale = Scale.STANDARD;
        return -Math.sqrt(5) * constant.c(2, 0) * scale.gm() * scale.radius() * scale.radius();
    }

    /** All but the central term, at a position in the celestial frame and in that frame. */
    public Attraction at(Epoch epoch, Vector3D position) {
        return at(epoch, position, degree());
    }

    /** The same with a gradient that only carries the acceleration over some metres. It lacks the degrees that have faded. */
    Attraction near(Epoch epoch, Vector3D position) {
        double perDegree = Math.log(position.getNorm() / Scale.STANDARD.radius());
        return at(
                epoch,
                position,
                perDegree > 0
                        ? (int) Math.max(LEAST_GRADIENT_DEGREE, Math.min(degree(), -Math.log(FADED) / perDegree))
                        : degree());
    }

    private Attraction at(Epoch epoch, Vector3D position, int gradientDegree) {
        if (!epoch.equals(current)) {
            update(epoch);
        }
        EarthRotation rotation = earth.rotation(epoch);
        Attraction attraction =
                evaluator.attraction(Scale.STANDARD, total, rotation.toEarthFixed(position), gradientDegree);
        if (!Double.isFinite(attraction.potential())) {
            blameChange(epoch);
        }
        return attraction.toCelestial(rotation);
    }

    /** A copy of all coefficients, with the central term, in {@link Scale#STANDARD}. */
    Stokes coefficients(Epoch epoch) {
        if (!epoch.equals(current)) {
            update(epoch);
        }
        Stokes all = total.toDegree(total.degree());
        all.add(0, 0, gm / Scale.STANDARD.gm(), 0);
        return all;
    }

    private void update(Epoch epoch) {
        change.clear();
        for (Bound<Force.Change> force : changes) {
            Blame.on(force, epoch, () -> {
                force.value().addTo(epoch, change);
                return change;
            });
        }
        for (GravityModel.Term term : terms) {
            change.add(term.variation().at(epoch), term.coefficients());
        }
        sum(constant.packedC(), change.packedC(), total.packedC());
        sum(constant.packedS(), change.packedS(), total.packedS());
        current = epoch;
    }

    private static void sum(double[] constant, double[] change, double[] total) {
        for (int i = 0; i < change.length; i++) {
            total[i] = constant[i] + change[i];
        }
    }

    private void blameChange(Epoch epoch) {
        for (Bound<Force.Change> force : changes) {
            Stokes alone = new Stokes(change.degree());
            force.value().addTo(epoch, alone);
            if (IntStream.rangeClosed(0, alone.degree()).anyMatch(n -> !Double.isFinite(alone.amplitude(n)))) {
                throw Blame.notFinite(force, epoch);
            }
        }
    }
}

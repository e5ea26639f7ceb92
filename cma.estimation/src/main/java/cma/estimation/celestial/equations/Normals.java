package cma.estimation.celestial.equations;

import cma.api.algebra.Matrix;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.Parameter;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.time.Arc;
import cma.estimation.celestial.data.ObservationGroup;
import cma.estimation.celestial.partials.LegEquations;
import cma.estimation.celestial.partials.Legs;
import cma.estimation.celestial.partials.Linearization;
import cma.estimation.celestial.partials.Unknowns;
import cma.estimation.celestial.partials.WeightedLeg;
import cma.numerics.normals.FactoredRows;
import cma.numerics.normals.TableSums;
import cma.numerics.normals.Updates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Forms the normal equations of an arc along a linearization, leg by leg. */
public final class Normals {

    private Normals() {}

    /** Those of the arc's own unknowns alone. */
    public static ArcEquations withoutField(
            Job job, Arc arc, Linearization linearization, List<ObservationGroup> groups) {
        return of(job, arc, linearization, groups, FieldColumns.NONE, Shortcuts.NONE);
    }

    public static ArcEquations of(
            Job job,
            Arc arc,
            Linearization linearization,
            List<ObservationGroup> groups,
            FieldColumns columns,
            Shortcuts shortcuts) {
        int degree = columns.degree();

        Legs legs = linearization.legs();
        int stateSize = linearization.unknowns().stateSize();
        int states = (legs.count() - 1) * stateSize;
        List<WeightedLeg.Sequence> parts = groups.stream()
                .map(group -> new WeightedLeg.Sequence(job.algebra(), linearization, group))
                .toList();
        List<ArcEquations.Link> links = new ArrayList<>();
        Matrix linkField = job.algebra().zeros(columns.count(), states);
        Updates updates = new Updates(job.algebra(), degree > 0);
        // The updates end before the sums are freed.
        try (ArcSums sums = new ArcSums(
                        groups,
                        legs,
                        shortcuts,
                        () -> new TableSums(
                                job.algebra(),
                                linearization.unknowns().size() + states,
                                degree,
                                columns.added(),
                                updates));
                updates;
                FieldQuadrature quadrature = degree == 0 ? null : new FieldQuadrature(job, linearization, columns);
                Log.Stage stage = degree == 0 ? null : job.log().stage("forming normal equations", 0)) {
            for (int leg = 0; leg < legs.count(); leg++) {
                if (quadrature == null) {
                    sums.add(next(parts, leg));
                } else {
                    quadrature.release(
                            leg,
                            parts.stream()
                                    .mapToInt(WeightedLeg.Sequence::firstNeeded)
                                    .reduce(leg, Math::min));
                    sums.add(next(parts, leg), quadrature);
                }
                if (leg + 1 < legs.count()) {
                    LegEquations link = linearization.link(leg);
                    Linearization.Design design = linearization.design(link);
                    links.add(new ArcEquations.Link(
                            design.unknowns(),
                            Stream.of(design.rows())
                                    .map(row -> Arrays.copyOf(row, row.length - 1))
                                    .toArray(double[][]::new)));
                    if (quadrature != null) {
                        try (FactoredRows stokes = quadrature.rows(link)) {
                            stokes.expand(linkField.block(0, leg * stateSize, linkField.rows(), stateSize));
                        }
                    }
                }
            }
            return new ArcEquations(
                    arc,
                    parameters(linearization, groups),
                    links,
                    linkField,
                    degree,
                    sums.finish(),
                    columns.degrees(),
                    sums.thinned());
        } catch (RuntimeException e) {
            updates.close();
            linkField.close();
            throw e;
        }
    }

    /** The rows of a leg, by the index of each table that has some. */
    private static Map<Integer, WeightedLeg> next(List<WeightedLeg.Sequence> tables, int leg) {
        Map<Integer, WeightedLeg> parts = new TreeMap<>();
        for (int t = 0; t < tables.size(); t++) {
            if (tables.get(t).hasNext() && tables.get(t).leg() == leg) {
                parts.put(t, tables.get(t).next());
            }
        }
        return parts;
    }

    /**
     * The unknowns. A bias that no used epoch depends on has no bearing on anything, and is held where it is. That of a station
     * goes back to zero, so that its ranges can come back in.
     */
    public static List<Parameter> parameters(Linearization linearization, List<ObservationGroup> groups) {
        Unknowns unknowns = linearization.unknowns();
        BitSet observed = new BitSet();
        groups.forEach(group -> linearization.rows(group).markObservedBiases(observed));
        BitSet ofStations = new BitSet();
        groups.stream()
                .filter(ObservationGroup::isTrackedFromGround)
                .flatMapToInt(group -> Arrays.stream(unknowns.biases(group)))
                .forEach(ofStations::set);
        List<Parameter> parameters = new ArrayList<>(unknowns.parameters());
        for (int k = 0; k < unknowns.size(); k++) {
            if (unknowns.isBias(k) && !observed.get(k)) {
                Parameter unused = parameters.get(k);
                parameters.set(
                        k,
                        unused.withValue(ofStations.get(k) ? unused.value() : 0)
                                .withSigma(1)
                                .withShared(Optional.empty()));
            }
        }
        return parameters;
    }
}

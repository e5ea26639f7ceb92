package cma.estimation.celestial.equations;

import cma.api.algebra.Matrix;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.Parameter;
import cma.api.estimation.TableEquations;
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
import cma.numerics.normals.Sensitivity;
import cma.numerics.normals.TableSums;
import cma.numerics.normals.Updates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Forms the normal equations of an arc along a linearization, leg by leg. */
public final class Normals {

    /** In seconds. Thinned positions keep a direction for each, which holds the waves up to degree 12. */
    private static final double THINNED_STEP = 180;

    private static final int FEWEST_WAVES = 8;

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
        boolean tablesApart = !shortcuts.summed();
        Legs legs = linearization.legs();
        int stateSize = linearization.unknowns().stateSize();
        int states = (legs.count() - 1) * stateSize;
        List<WeightedLeg.Sequence> parts = groups.stream()
                .map(group -> new WeightedLeg.Sequence(job.algebra(), linearization, group))
                .toList();
        List<Integer> order = IntStream.range(0, groups.size())
                .boxed()
                .sorted(Comparator.comparing(t -> locates(groups.get(t))))
                .toList();
        int waves = Math.max(FEWEST_WAVES, (int) Math.ceil(legs.length() / THINNED_STEP));
        Set<String> thinned = new TreeSet<>();
        List<TableSums> sums = new ArrayList<>();
        List<ArcEquations.Link> links = new ArrayList<>();
        Matrix linkField = job.algebra().zeros(columns.count(), states);
        try (FieldQuadrature quadrature = degree == 0 ? null : new FieldQuadrature(job, linearization, columns);
                Log.Stage stage = degree == 0 ? null : job.log().stage("forming normal equations", 0);
                Updates updates = new Updates(job.algebra(), degree > 0)) {
            groups.stream()
                    .limit(tablesApart ? groups.size() : 1)
                    .forEach(group -> sums.add(new TableSums(
                            job.algebra(),
                            linearization.unknowns().size() + states,
                            degree,
                            columns.added(),
                            updates)));
            for (int leg = 0; leg < legs.count(); leg++) {
                if (quadrature != null) {
                    quadrature.release(
                            leg,
                            parts.stream()
                                    .mapToInt(WeightedLeg.Sequence::firstNeeded)
                                    .reduce(leg, Math::min));
                }
                Sensitivity stronger = Sensitivity.none(waves);
                for (int t : order) {
                    if (!parts.get(t).hasNext() || parts.get(t).leg() != leg) {
                        continue;
                    }
                    WeightedLeg part = parts.get(t).next();
                    Linearization.Design design = part.design();
                    TableSums sum = sums.get(tablesApart ? t : 0);
                    if (quadrature == null) {
                        sum.add(design.unknowns(), design.rows(), none -> {});
                        continue;
                    }
                    int series = shortcuts.compressed() && !part.own().observesField()
                            ? groups.get(t).series()
                            : 0;
                    try (FactoredRows stokes = quadrature.rows(part, series)) {
                        if (series == 0) {
                            sum.add(
                                    design.unknowns(),
                                    design.rows(),
                                    transposed -> quadrature.expand(part, stokes, transposed));
                        } else if (!locates(groups.get(t))) {
                            stronger = sum.addLeading(
                                    design.unknowns(), design.rows(), stokes, quadrature.bands(), series, stronger);
                        } else if (shortcuts.thinned()
                                && sum.addThinned(
                                        design.unknowns(),
                                        design.rows(),
                                        stokes,
                                        quadrature.bands(),
                                        series,
                                        stronger)) {
                            thinned.add(groups.get(t).table().name());
                        } else {
                            sum.add(design.unknowns(), design.rows(), stokes, quadrature.bands(), series);
                        }
                    }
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
            sums.forEach(TableSums::flush);
            Map<String, TableEquations> tables = new LinkedHashMap<>();
            for (int t = 0; t < sums.size(); t++) {
                tables.put(groups.get(t).table().name(), sums.get(t).finish());
            }
            return new ArcEquations(
                    arc,
                    parameters(linearization, groups),
                    links,
                    linkField,
                    degree,
                    tables,
                    columns.degrees(),
                    tablesApart ? thinned : Set.of());
        } catch (RuntimeException e) {
            linkField.close();
            throw e;
        } finally {
            sums.forEach(TableSums::close);
        }
    }

    private static boolean locates(ObservationGroup group) {
        return !group.isTrackedFromGround() && group.observations().positions().isPresent();
    }

    /** The unknowns. A bias that no used epoch depends on has no bearing on anything, and is held where it is.
     * A station's goes back to zero, so that its ranges can come back in. */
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

package cma.estimation.celestial.equations;

import cma.api.estimation.TableEquations;
import cma.estimation.celestial.data.ObservationGroup;
import cma.estimation.celestial.partials.Legs;
import cma.estimation.celestial.partials.WeightedLeg;
import cma.numerics.normals.Bands;
import cma.numerics.normals.FactoredRows;
import cma.numerics.normals.Sensitivity;
import cma.numerics.normals.TableSums;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** The sums of an arc's tables, and the choice of the shortcut that each leg's rows take into them. For use by one thread. */
final class ArcSums implements AutoCloseable {

    /** In seconds. Thinned positions keep a direction for each, which holds the waves up to degree 12. */
    private static final double THINNED_STEP = 180;

    private static final int FEWEST_WAVES = 8;

    private final List<ObservationGroup> groups;
    private final Shortcuts shortcuts;
    private final List<TableSums> sums;
    private final Set<String> thinned = new TreeSet<>();
    private final int waves;

    /** @param maker of an empty sum */
    ArcSums(List<ObservationGroup> groups, Legs legs, Shortcuts shortcuts, Supplier<TableSums> maker) {
        this.groups = groups;
        this.shortcuts = shortcuts;
        waves = Math.max(FEWEST_WAVES, (int) Math.ceil(legs.length() / THINNED_STEP));
        sums = groups.stream()
                .limit(shortcuts.summed() ? 1 : groups.size())
                .map(group -> maker.get())
                .toList();
        if (shortcuts.use() == Shortcuts.Use.STORE) {
            sums.forEach(TableSums::keepThinnedApart);
        }
    }

    /** Adds the rows of one leg, by the index of their table, without a field. */
    void add(Map<Integer, WeightedLeg> parts) {
        parts.forEach(
                (t, part) -> sum(t).add(part.design().unknowns(), part.design().rows(), none -> {}));
    }

    /** The same with the field. Positions come last, as the others decide whether they are thinned. */
    void add(Map<Integer, WeightedLeg> parts, FieldQuadrature quadrature) {
        Sensitivity stronger = Sensitivity.none(waves);
        for (int t : parts.keySet().stream()
                .sorted(Comparator.comparing(this::locates))
                .toList()) {
            WeightedLeg part = Objects.requireNonNull(parts.get(t));
            int[] unknowns = part.design().unknowns();
            double[][] rows = part.design().rows();
            Bands bands = quadrature.bands();
            int series = shortcuts.compressed() && !part.own().observesField()
                    ? groups.get(t).series()
                    : 0;
            try (FactoredRows stokes = quadrature.rows(part, series)) {
                if (series == 0) {
                    sum(t).add(unknowns, rows, transposed -> quadrature.expand(part, stokes, transposed));
                } else if (!locates(t)) {
                    stronger = sum(t).addLeading(unknowns, rows, stokes, bands, series, stronger);
                } else if (shortcuts.thinned() && sum(t).addThinned(unknowns, rows, stokes, bands, series, stronger)) {
                    thinned.add(groups.get(t).table().name());
                } else {
                    sum(t).add(unknowns, rows, stokes, bands, series);
                }
            }
        }
    }

    /** By name, for the caller to close. A sum of all has the name of the first. */
    Map<String, TableEquations> finish() {
        sums.forEach(TableSums::flush);
        Map<String, TableEquations> tables = new LinkedHashMap<>();
        for (int t = 0; t < sums.size(); t++) {
            tables.put(groups.get(t).table().name(), sums.get(t).finish());
        }
        return tables;
    }

    /** Those among the finished tables that are. */
    Set<String> thinned() {
        return shortcuts.summed() ? Set.of() : thinned;
    }

    private TableSums sum(int table) {
        return sums.get(shortcuts.summed() ? 0 : table);
    }

    private boolean locates(int table) {
        return !groups.get(table).isTrackedFromGround()
                && groups.get(table).observations().positions().isPresent();
    }

    @Override
    public void close() {
        sums.forEach(TableSums::close);
    }
}

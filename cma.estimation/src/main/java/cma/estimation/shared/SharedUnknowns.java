package cma.estimation.shared;

import cma.api.algebra.Algebra;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.Scale;
import cma.api.parameters.FieldTerm;
import cma.api.parameters.SharedParameter;
import cma.api.parameters.SpatialBasis;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps the shared parameters and field terms of a stack in its slots while they hold, and then eliminates them. For use by one thread. */
public final class SharedUnknowns implements AutoCloseable {

    /** A pivot below this share of its column's length before the arcs' own unknowns were eliminated is rounding noise. */
    private static final double SINGULAR_IN_ARC = 1e-11;

    /**
     * One elimination.
     *
     * @param groups one term, or some parameters
     * @param width of the stack after it
     */
    public record Step(List<SlotGroup> groups, int width) {}

    private final Algebra algebra;
    private final BorderedNormals normals;
    private final FieldBases bases;
    private final TermConstraints constraints;
    private final PreElimination.Store store;
    private final Map<String, SlotGroup> live = new LinkedHashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private final Set<String> over = new HashSet<>();

    /** The last eliminations, by step. They are needed at once, and are not stored. */
    private final Map<Integer, PreElimination> held = new HashMap<>();

    private long conditions;
    private boolean errorsOfNoise = true;

    /** @param degree of the static coefficients, which stand in that scale */
    public SharedUnknowns(
            Algebra algebra,
            BorderedNormals normals,
            List<FieldTerm> terms,
            int degree,
            Scale scale,
            PreElimination.Store store) {
        this.algebra = algebra;
        this.normals = normals;
        this.store = store;
        bases = new FieldBases(algebra, terms, degree, scale);
        constraints = new TermConstraints(algebra);
    }

    public TermConstraints constraints() {
        return constraints;
    }

    /**
     * Adds an arc's columns, and changes them.
     *
     * @param scale of the arc's Stokes coefficients
     */
    public void add(SharedColumns shared, Scale scale) {
        ColumnAddition addition = new ColumnAddition(shared.columns().length);
        for (SharedColumns.TermColumns columns : shared.terms()) {
            int degree = bases.degree(bases.term(columns.key()));
            int[] slots = group(columns.key(), StokesOrder.count(degree), Optional.empty(), 0)
                    .slots();
            double[] factors = StokesOrder.factors(Scale.STANDARD, scale, degree);
            for (int k = 0; k < columns.count(); k++) {
                addition.send(
                        columns.first() + k,
                        slots[k],
                        columns.factor() * factors[k],
                        k < columns.value().length ? -columns.value()[k] : 0);
            }
        }
        for (SharedColumns.ParameterColumn column : shared.parameters()) {
            SharedParameter parameter = column.parameter();
            SlotGroup group = group(parameter.key(), 1, Optional.of(parameter), column.value());
            if (!group.parameter().equals(Optional.of(parameter))) {
                throw new InputException("The shared parameter '" + parameter.key() + "' is set up in two ways: "
                        + group.parameter().map(SharedUnknowns::describe).orElse("as a field term") + ", and "
                        + describe(parameter) + ". Give it the same keys everywhere.");
            }
            addition.send(column.column(), group.slots()[0], 1, group.start() - column.value());
            normals.taken()[group.slots()[0]] +=
                    column.magnitude() * SINGULAR_IN_ARC * SINGULAR_IN_ARC / Pivots.SINGULAR;
        }
        addition.addTo(normals, shared);
    }

    /** Eliminates those whose validity has ended by then. */
    public void eliminateUpTo(Epoch epoch) {
        eliminate(
                group -> validity(group)
                        .filter(span -> !span.end().isAfter(epoch))
                        .isPresent(),
                (step, elimination) -> {
                    try (elimination) {
                        store.save(step, elimination);
                    }
                });
    }

    /** Leaves the static coefficients alone. */
    public void eliminateAll() {
        eliminate(group -> true, held::put);
    }

    /** Whether some terms take the place of the static coefficients. */
    public boolean hasStaticTerms() {
        return !bases.statics().isEmpty();
    }

    /** Eliminates the static coefficients through those terms, which leaves only the square sum. */
    public void eliminateStaticTerms() {
        step(
                List.of(new SlotGroup(
                        bases.statics().get(0).key(),
                        IntStream.range(0, normals.size()).toArray(),
                        Optional.empty(),
                        0)),
                held::put);
    }

    /** The constraints of those that were eliminated, less their number. */
    public long redundancy() {
        return conditions;
    }

    /** The eliminated ones that have no constraint: parameters by their names, and terms by their tables. */
    public List<String> free() {
        return steps.stream()
                .flatMap(step -> step.groups().stream())
                .flatMap(group -> Stream.concat(
                        group
                                .parameter()
                                .filter(parameter -> Double.isInfinite(parameter.sigma()))
                                .map(parameter -> "'" + parameter.name() + "'")
                                .stream(),
                        bases.behind(group).stream()
                                .filter(term -> term.space().constraints().isEmpty())
                                .map(term -> "[field." + term.table() + "]")))
                .distinct()
                .toList();
    }

    /** Lets the terms that are noise go without errors. Those cost a product with a whole square for each. */
    public void omitErrorsOfNoise() {
        errorsOfNoise = false;
    }

    /** Undoes the eliminations. The caller closes it. */
    public Recovery recovery() {
        return new Recovery(
                algebra,
                normals.size(),
                bases,
                constraints,
                steps,
                step -> Optional.ofNullable(held.remove(step)).orElseGet(() -> load(step)),
                errorsOfNoise);
    }

    /** Those that hold slots now. */
    public List<SlotGroup> live() {
        return List.copyOf(live.values());
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** Takes up the {@link #live()}, {@link #steps()} and {@link #redundancy()} of an earlier run. */
    public void restore(List<SlotGroup> groups, List<Step> done, long redundancy) {
        groups.forEach(group -> live.put(group.key(), group));
        normals.occupy(SlotGroup.slotsOf(groups));
        done.forEach(this::record);
        conditions = redundancy;
    }

    private PreElimination load(int step) {
        int unknowns = bases.matrix(steps.get(step).groups()).unknowns();
        PreElimination into =
                new PreElimination(algebra.zeros(unknowns, steps.get(step).width()), algebra.zeros(unknowns, unknowns));
        store.load(step, into);
        return into;
    }

    private SlotGroup group(String key, int slots, Optional<SharedParameter> parameter, double start) {
        if (over.contains(key)) {
            throw new InputException("An arc depends on '" + key
                    + "' after its validity has ended. The service that sets it up must state a longer one.");
        }
        return live.computeIfAbsent(key, unused -> new SlotGroup(key, normals.take(slots), parameter, start));
    }

    private Optional<Span> validity(SlotGroup group) {
        return group.parameter()
                .map(SharedParameter::validity)
                .orElseGet(() -> bases.term(group.key()).time().validity());
    }

    /** The parameters go together, and then the terms from the last slots on, so that the matrix shrinks. */
    private void eliminate(Predicate<SlotGroup> due, BiConsumer<Integer, PreElimination> keep) {
        Map<Boolean, List<SlotGroup>> groups = live.values().stream()
                .filter(due)
                .collect(Collectors.partitioningBy(group -> group.parameter().isPresent()));
        List<SlotGroup> parameters = Objects.requireNonNull(groups.get(true));
        Objects.requireNonNull(groups.get(false)).stream()
                .sorted(Comparator.comparingInt(group -> -group.slots()[0]))
                .forEach(group -> step(List.of(group), keep));
        if (!parameters.isEmpty()) {
            parameters.forEach(this::constrain);
            step(parameters, keep);
        }
    }

    private void constrain(SlotGroup group) {
        SharedParameter parameter = group.parameter().orElseThrow();
        double weight = Math.pow(parameter.sigma(), -2);
        double departure = group.start() - parameter.apriori();
        normals.whole().add(group.slots()[0], group.slots()[0], weight);
        normals.whole().add(normals.size(), group.slots()[0], -weight * departure);
        normals.whole().add(normals.size(), normals.size(), weight * departure * departure);
        conditions += weight > 0 ? 1 : 0;
    }

    private void step(List<SlotGroup> groups, BiConsumer<Integer, PreElimination> keep) {
        List<FieldTerm> terms = bases.behind(groups.get(0));
        List<SpatialBasis.Condition> own = constraints.of(terms);
        BasisMatrix basis = bases.matrix(groups);
        keep.accept(
                steps.size(),
                PreElimination.of(
                        algebra,
                        normals,
                        SlotGroup.slotsOf(groups),
                        basis,
                        own,
                        k -> new InputException(
                                terms.isEmpty()
                                        ? "The data do not determine the shared parameter '"
                                                + groups.get(k).key()
                                                + "'. Constrain it with a sigma, leave it out, or add data."
                                        : "The data do not determine " + FieldBases.label(terms, k)
                                                + ". Constrain that table, give it fewer unknowns or a lower degree, or add data.")));
        conditions += own.size() - basis.unknowns();
        groups.forEach(group -> live.remove(group.key()));
        record(new Step(groups, normals.width()));
    }

    private void record(Step step) {
        steps.add(step);
        step.groups().forEach(group -> over.add(group.key()));
    }

    private static String describe(SharedParameter parameter) {
        return "from " + (parameter.apriori() + " " + parameter.unit()).strip() + " with a sigma of "
                + parameter.sigma();
    }

    @Override
    public void close() {
        bases.close();
        held.values().forEach(PreElimination::close);
    }
}

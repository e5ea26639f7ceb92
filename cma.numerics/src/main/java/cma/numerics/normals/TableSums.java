package cma.numerics.normals;

import cma.api.algebra.Algebra;
import cma.api.algebra.Algebra.Op;
import cma.api.algebra.Matrix;
import cma.api.estimation.NormalEquations;
import cma.api.estimation.StokesOrder;
import cma.api.estimation.TableEquations;
import cma.api.estimation.ThinnedRows;
import cma.numerics.linear.Matrices;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Sums up one table's normal equations from batches of weighted rows. The columns of the Stokes coefficients are gathered
 * in panels for the rank update, so no whole design matrix is ever held. For use by one thread.
 */
public final class TableSums implements AutoCloseable {

    /**
     * The share of a column that compression may miss. Residuals above {@link #NOISE} sigmas are signal that the columns must
     * carry, and lower it in proportion, down to where rounding sets in.
     */
    private static final double TOLERANCE = 3e-6;

    private static final double NOISE = 10;
    private static final double LEAST_TOLERANCE = 1e-9;

    private final Algebra algebra;
    private final Updates updates;
    private final int coefficients;
    private final List<TableEquations.Block> blocks = new ArrayList<>();
    private final Matrix mixed;
    private final Matrix field;

    /** By the first coefficient of their rows. */
    private final Map<Integer, RowAccumulator> panels = new TreeMap<>();

    private final RowThinning thinning;
    private final ThinnedSums thinned;
    private final List<ThinnedRows> apart = new ArrayList<>();
    private boolean keepsApart;

    private final Scratch scratch;
    private long observations;
    private boolean finished;

    /**
     * @param ownUnknowns how many the arc has
     * @param degree of the Stokes coefficients; 0 for none
     */
    public TableSums(Algebra algebra, int ownUnknowns, int degree) {
        this(algebra, ownUnknowns, degree, new Updates(algebra, false));
    }

    /** @param updates may be shared by several tables, and is closed before them */
    public TableSums(Algebra algebra, int ownUnknowns, int degree, Updates updates) {
        this(algebra, ownUnknowns, degree, 0, updates);
    }

    /** @param added how many columns follow those of the static coefficients, for terms that change with time */
    public TableSums(Algebra algebra, int ownUnknowns, int degree, int added, Updates updates) {
        this.algebra = algebra;
        this.updates = updates;
        coefficients = StokesOrder.count(degree) + added;
        mixed = algebra.zeros(coefficients, ownUnknowns);
        field = algebra.zeros(coefficients + 1, coefficients + 1);
        scratch = new Scratch(algebra, coefficients);
        thinning = new RowThinning(algebra, scratch);
        thinned = new ThinnedSums(algebra, updates, mixed, field);
    }

    /** Leaves thinned rows {@link TableEquations#apart()}, if no others come and they take less room than their products. */
    public void keepThinnedApart() {
        keepsApart = observations == 0;
    }

    /**
     * Adds a batch of rows that are already weighted.
     *
     * @param unknowns the indices of the arc's unknowns that the rows depend on
     * @param rows each with the derivatives by those unknowns, followed by observed minus computed
     * @param stokes overwrites a matrix with the derivatives by the Stokes coefficients: a column for each of the rows.
     *     Not called if there are no coefficients
     */
    public void add(int[] unknowns, double[][] rows, Consumer<Matrix> stokes) {
        addOwn(unknowns, rows);
        if (coefficients > 0) {
            try (Matrix own = algebra.ofColumns(unknowns.length + 1, rows)) {
                addPlain(unknowns, own, stokes);
            }
        }
    }

    /**
     * The same for rows in factored form, which are compressed where that pays and passes its test.
     *
     * @param components how many series in time the rows form
     */
    public void add(int[] unknowns, double[][] rows, FactoredRows stokes, Bands bands, int components) {
        addLeading(unknowns, rows, stokes, bands, components, Sensitivity.none(0));
    }

    /** The same, and returns what the rows tell together with earlier ones of their time. */
    public Sensitivity addLeading(
            int[] unknowns, double[][] rows, FactoredRows stokes, Bands bands, int components, Sensitivity sofar) {
        int size = Math.min(rows.length, bands.directions(components));
        if (coefficients < 2 * size) {
            add(unknowns, rows, stokes::expand);
            return sofar;
        }

        try (Directions directions = new Directions(algebra, stokes, bands, components, size)) {
            directions
                    .needed(tolerance(rows, 1))
                    .ifPresentOrElse(
                            needed -> addProjected(
                                    unknowns,
                                    rows,
                                    stokes,
                                    bands,
                                    needed,
                                    directions.leading(needed[needed.length - 1])),
                            () -> add(unknowns, rows, stokes::expand));
            return sofar.plus(directions.sensitivity(rows, sofar.waves()));
        }
    }

    /**
     * Adds rows beside far stronger ones of the same time, such as positions beside ranging. Their Stokes columns keep only the
     * longest waves, and the products of those are formed in single precision. Both is done only if it costs next to nothing of
     * what the stronger rows tell.
     *
     * @return whether it was done; if not, nothing was added
     */
    public boolean addThinned(
            int[] unknowns, double[][] rows, FactoredRows stokes, Bands bands, int components, Sensitivity stronger) {
        int size = Math.min(rows.length, components * stronger.waves());
        if (stronger.kept().length == 0 || coefficients < 2 * size) {
            return false;
        }
        try (Directions directions = new Directions(algebra, stokes, bands, components, size)) {
            Optional<ThinnedRows> few =
                    thinning.of(new TableEquations.Block(unknowns, rows), stokes, directions, stronger);
            if (few.isPresent()) {
                addOwn(unknowns, rows);
                apart.add(few.get());
                if (!keepsApart || 2 * size * apart.size() > coefficients) {
                    addThoseApart();
                }
            }
            return few.isPresent();
        }
    }

    /** The sums, which the caller closes. */
    public TableEquations finish() {
        flush();
        updates.finish();
        finished = true;
        return new TableEquations(
                List.copyOf(blocks), mixed, new NormalEquations(field, observations), List.copyOf(apart));
    }

    /** Hands in the rows that are still waiting. */
    public void flush() {
        panels.values().forEach(RowAccumulator::flush);
        thinned.flush();
    }

    @Override
    public void close() {
        panels.values().forEach(RowAccumulator::close);
        scratch.close();
        if (!finished) {
            mixed.close();
            field.close();
        }
    }

    /** Weighted rows of an arc's own unknowns, or fewer with the same products. */
    public static TableEquations.Block block(Algebra algebra, int[] unknowns, double[][] rows) {
        return new TableEquations.Block(
                unknowns, rows.length <= unknowns.length + 1 ? rows : Matrices.triangle(algebra, rows));
    }

    /**
     * The share of their Stokes columns that a compression of weighted rows may miss.
     *
     * @param gain by which a later step may magnify that
     */
    static double tolerance(double[][] rows, double gain) {
        double signal = Math.sqrt(squareSum(rows) / rows.length);
        return Math.max(LEAST_TOLERANCE, TOLERANCE / gain / Math.max(1, signal / NOISE));
    }

    private static double squareSum(double[][] rows) {
        return Stream.of(rows)
                .mapToDouble(row -> row[row.length - 1] * row[row.length - 1])
                .sum();
    }

    private void addOwn(int[] unknowns, double[][] rows) {
        blocks.add(block(algebra, unknowns, rows));
        field.add(coefficients, coefficients, squareSum(rows));
        observations += rows.length;
    }

    private void addPlain(int[] unknowns, Matrix own, Consumer<Matrix> stokes) {
        addThoseApart();
        Matrix transposed = panel(0).reserve(own.columns());
        stokes.accept(transposed);
        Matrix products = scratch.columns(own.rows());
        algebra.multiply(1, transposed, Op.PLAIN, own, Op.TRANSPOSED, 0, products);
        addMixed(unknowns, products, mixed, field);
    }

    /** All products use the same compressed columns, so the equations stay those of one design matrix. */
    private void addProjected(
            int[] unknowns, double[][] rows, FactoredRows stokes, Bands bands, int[] needed, Matrix q) {
        addThoseApart();
        addOwn(unknowns, rows);
        int width = unknowns.length + 1;
        Matrix room = scratch.columns(width + q.columns());
        Matrix products = room.block(0, 0, coefficients, width);
        Matrix projected = room.block(0, width, coefficients, q.columns());
        stokes.project(bands, needed, q, projected);
        try (Matrix own = algebra.ofColumns(width, rows);
                Matrix shares = algebra.zeros(width, q.columns())) {
            algebra.multiply(1, own, Op.PLAIN, q, Op.PLAIN, 0, shares);
            for (int band = 0; band < needed.length; band++) {
                int first = bands.start(band);
                int height = bands.start(band + 1) - first;
                int before = band == 0 ? 0 : needed[band - 1];
                algebra.multiply(
                        1,
                        projected.block(first, 0, height, needed[band]),
                        Op.PLAIN,
                        shares.block(0, 0, own.rows(), needed[band]),
                        Op.TRANSPOSED,
                        0,
                        products.block(first, 0, height, own.rows()));
                panel(first).add(projected.block(first, before, coefficients - first, needed[band] - before));
            }
        }
        addMixed(unknowns, products, mixed, field);
    }

    private void addThoseApart() {
        keepsApart = false;
        apart.forEach(rows -> thinned.add(rows, scratch));
        apart.clear();
    }

    /** @param products of the Stokes columns with those of some unknowns, and last with the residuals */
    static void addMixed(int[] unknowns, Matrix products, Matrix mixed, Matrix field) {
        int coefficients = mixed.rows();
        for (int i = 0; i <= unknowns.length; i++) {
            Matrix sum = i < unknowns.length
                    ? mixed.block(0, unknowns[i], coefficients, 1)
                    : field.block(0, coefficients, coefficients, 1);
            Matrices.add(sum, 1, products.block(0, i, coefficients, 1));
        }
    }

    private RowAccumulator panel(int first) {
        return panels.computeIfAbsent(first, key -> new RowAccumulator(algebra, updates, field, first));
    }
}

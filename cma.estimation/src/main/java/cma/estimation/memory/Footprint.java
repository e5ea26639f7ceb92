package cma.estimation.memory;

import cma.api.estimation.StokesOrder;
import cma.api.job.Blame;
import cma.api.job.Job;
import cma.api.job.MemoryNeed;
import cma.api.job.MemoryNeed.Bytes;
import cma.api.time.Arc;
import java.util.Comparator;
import java.util.List;

/** The memory that the commands take. It holds for an algebra whose matrices lie off the heap, where a lower triangle takes none. */
public final class Footprint {
    /** Java, the classes and the buffers of the native library. */
    private static final double RUNTIME = 200e6;

    /** The models and the files read last. */
    private static final double MODELS = 60e6;

    /** Data, trajectories and rows of one satellite in work, for a day. */
    private static final double SATELLITE_DAY = 40e6;

    /** The residuals of one table for a day, which are kept for the report. */
    private static final double TABLE_DAY = 1e6;

    /** Of the rows that wait for a rank update, for each table. */
    private static final int PANEL_COLUMNS = 700;

    private static final int PAGE = 4096;

    /** In seconds: each satellite has six more unknowns this often. */
    private static final double LEG = 1800;

    private Footprint() {}

    /**
     * For {@code cma solve}, which has one arc in work.
     *
     * @param tables the most that a file has
     * @param ownUnknowns the most that an arc has
     * @param contributions of how many tables; 0 for none
     * @param export whether the stack is copied to the heap to be written
     */
    public static MemoryNeed ofSolve(
            int degree, int tables, int ownUnknowns, int contributions, boolean export, FieldTermSizes terms) {
        double count = StokesOrder.count(degree);
        double width = count + terms.inArc();
        int matrices = tables + Math.min(1, contributions);
        return new MemoryNeed(
                bytes(RUNTIME + stack(count, terms, 1 + contributions), MODELS + (export ? triangle(count) : 0)),
                bytes(
                        matrices * triangle(width) + columns(width, (matrices + 1.0) * ownUnknowns),
                        handedOver(count, terms, 1 + contributions)));
    }

    /** For {@code cma normals}, which neither stacks nor solves. */
    static MemoryNeed ofNormals(Job job, int degree) {
        return of(job, degree, fittedTables(job), 0);
    }

    /** For the whole of {@code cma run}. */
    static MemoryNeed ofRun(Job job, int degree) {
        boolean contributions =
                job.estimate().map(Job.Estimate::wantsContributions).orElse(false);
        long tables = fittedTables(job);
        return contributions
                ? of(job, degree, tables + 1, tables + 1)
                : of(job, degree, job.sumsTables() ? 1 : tables, 1);
    }

    /**
     * @param sets of equations that an arc has
     * @param stacked how many triangles outlast the arcs
     */
    private static MemoryNeed of(Job job, int degree, long sets, long stacked) {
        Arc arc = job.arcs().stream()
                .max(Comparator.comparingDouble(each -> each.span().duration()))
                .orElseThrow();
        int satellites = job.satellites().size();
        double states = 6 * satellites * Math.ceil(arc.span().duration() / LEG);
        FieldTermSizes terms = FieldTermSizes.of(
                job.fieldTerms(), job.arcs().stream().map(Arc::span).toList(), degree, true);
        double count = StokesOrder.count(degree);
        double width = count + terms.inArc();
        double equations = triangle(width) + columns(width, states + parameters(job, arc));
        long tables = fittedTables(job);
        return new MemoryNeed(
                bytes(
                        RUNTIME + (stacked > 0 ? stack(count, terms, stacked) : 0),
                        MODELS
                                + TABLE_DAY
                                        * job.observations().size()
                                        * job.span().duration()
                                        / 86_400),
                bytes(
                        (double) sets * equations
                                + columns(
                                        width,
                                        states + (double) tables * PANEL_COLUMNS + satellites * nodeColumns(degree)),
                        SATELLITE_DAY * satellites * arc.span().duration() / 86_400
                                + handedOver(count, terms, stacked)));
    }

    /** With field terms also their bases, the rows that are being eliminated, and the square of cofactors that recovers them. */
    private static double stack(double count, FieldTermSizes terms, long matrices) {
        double width = count + terms.inStack();
        double rows = terms.eliminated() * (width + terms.eliminated());
        return (double) matrices * triangle(width)
                + Double.BYTES
                        * (terms.basisElements() + (rows > 0 ? width * width + (2.0 + (double) matrices) * rows : 0));
    }

    /** An arc's columns for field terms pass over the heap at full length, for each matrix of the stack. */
    private static double handedOver(double count, FieldTermSizes terms, long matrices) {
        return (double) matrices * columns(count + terms.handedOver(), terms.handedOver());
    }

    /** The accelerations at the nodes of a leg. */
    private static double nodeColumns(int degree) {
        return 3 * (1.1 * degree + 25);
    }

    private static int parameters(Job job, Arc arc) {
        return job.parameters().stream()
                .flatMap(set -> job.satellites().stream()
                        .map(satellite -> Blame.on(
                                set, arc.span().start(), () -> set.value().setUp(satellite, arc, arc.span()))))
                .mapToInt(List::size)
                .sum();
    }

    private static long fittedTables(Job job) {
        return job.observations().stream().filter(table -> !table.control()).count();
    }

    /** Each column touches the pages down to the diagonal. */
    private static double triangle(double unknowns) {
        double size = unknowns + 1;
        return size * Math.min(Double.BYTES * size, Double.BYTES * size / 2 + PAGE);
    }

    private static double columns(double length, double count) {
        return count * Double.BYTES * length;
    }

    private static Bytes bytes(double offHeap, double heap) {
        return new Bytes(Math.round(offHeap + heap), Math.round(heap));
    }
}

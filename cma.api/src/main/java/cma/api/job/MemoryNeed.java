package cma.api.job;

import cma.api.estimation.StokesOrder;
import cma.api.service.InputException;
import cma.api.time.Arc;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * An estimate of the memory that some work takes, made before any data are read. It holds for an algebra whose matrices
 * lie off the heap, where a lower triangle takes no memory.
 *
 * @param shared what is needed once
 * @param perArc what each arc in work adds
 */
public record MemoryNeed(Bytes shared, Bytes perArc) {
    /** An amount of memory: all of it, and the part of that which is Java's heap. */
    public record Bytes(long total, long heap) {
        /** What this process may use, out of that much in all. */
        public static Bytes available(long total) {
            return new Bytes(total, Runtime.getRuntime().maxMemory());
        }

        private static Bytes of(double offHeap, double heap) {
            return new Bytes(Math.round(offHeap + heap), Math.round(heap));
        }
    }

    /** Java, the classes and the buffers of the native library. */
    private static final double RUNTIME = 200e6;

    /** The models and the files read last. */
    private static final double MODELS = 60e6;

    /** Data, trajectories and rows of one satellite in work, for a day. */
    private static final double SATELLITE_DAY = 40e6;

    /** The residuals of one table for a day, which are kept for the report. */
    private static final double TABLE_DAY = 1e6;

    private static final int PANEL_COLUMNS = 3000;
    private static final int PAGE = 4096;

    /** In seconds: each satellite has six more unknowns this often. */
    private static final double LEG = 1800;

    /** For the whole of {@code cma run}. */
    public static MemoryNeed ofRun(Job job) {
        return ofRun(job, degree(job));
    }

    /** For {@code cma normals}, which neither stacks nor solves. */
    public static MemoryNeed ofNormals(Job job) {
        return of(job, degree(job), 0, 0);
    }

    /**
     * For {@code cma solve}, which has one arc in work.
     *
     * @param tables the most that a file has
     * @param ownUnknowns the most that an arc has
     * @param contributions of how many tables; 0 for none
     * @param export whether the stack is copied to the heap to be written
     */
    public static MemoryNeed ofSolve(int degree, int tables, int ownUnknowns, int contributions, boolean export) {
        double triangle = triangle(degree);
        int matrices = tables + Math.min(1, contributions);
        return new MemoryNeed(
                Bytes.of(RUNTIME + triangle * (1 + contributions), MODELS + (export ? triangle : 0)),
                Bytes.of(matrices * triangle + columns(degree, (matrices + 1.0) * ownUnknowns), 0));
    }

    /** Refuses a run that cannot fit, and returns how many arcs may be in work at once, for {@link ArcRunner#atMost}. */
    public static int admitRun(Job job) {
        return admit(job, degree -> ofRun(job, degree));
    }

    /** The same for {@code cma normals}. */
    public static int admitNormals(Job job) {
        return admit(job, degree -> of(job, degree, 0, 0));
    }

    /** With that many arcs in work. */
    public Bytes with(int arcs) {
        return new Bytes(shared.total + arcs * perArc.total, shared.heap + arcs * perArc.heap);
    }

    public boolean fits(int arcs, Bytes available) {
        return with(arcs).total <= available.total && with(arcs).heap <= available.heap;
    }

    /**
     * Refuses work that does not fit even with one arc at a time.
     *
     * @param work names it at the start of the message
     * @param need by the degree
     * @param degreeKey the key or option that sets the degree
     * @param others further remedies, each in the imperative
     */
    public static void require(
            String work,
            IntFunction<MemoryNeed> need,
            int degree,
            Bytes available,
            String degreeKey,
            List<String> others) {
        if (need.apply(degree).fits(1, available)) {
            return;
        }
        Bytes least = need.apply(degree).with(1);
        List<String> remedies = new ArrayList<>();
        IntStream.iterate(degree - 1, lower -> lower >= 2, lower -> lower - 1)
                .filter(lower -> need.apply(lower).fits(1, available))
                .findFirst()
                .ifPresent(lower -> remedies.add("lower " + degreeKey + " from " + degree + " to " + lower));
        remedies.addAll(others);
        remedies.add(
                least.total > available.total
                        ? "use more memory (the key memory in site.toml sets the limit, or else the machine does)"
                        : "raise the heap limit, as with CMA_JAVA_OPTS=-Xmx" + ((least.heap >> 30) + 1) + "g");
        throw new InputException(work + " needs about " + size(least.total) + " of memory, " + size(least.heap)
                + " of it on Java's heap, with one arc at a time. There are " + size(available.total)
                + ", and the heap is limited to " + size(available.heap) + ". To make it fit, "
                + String.join(", or ", remedies) + ".");
    }

    private static int admit(Job job, IntFunction<MemoryNeed> byDegree) {
        Bytes available = Bytes.available(job.memory());
        MemoryNeed need = byDegree.apply(degree(job));
        List<String> others = new ArrayList<>();
        if (degree(job) > 40 && job.estimate().orElseThrow().wantsContributions()) {
            others.add("set estimate.contributions = false for a run");
        }
        if (need.with(1).heap > available.heap) {
            others.add("shorten the span or its arcs");
        }
        require(job.file() + ": the job", byDegree, degree(job), available, "estimate.degree", others);
        int wanted = Math.min(job.executor().atOnce(), job.arcs().size());
        int arcs = wanted;
        while (!need.fits(arcs, available)) {
            arcs--;
        }
        if (arcs == wanted) {
            return arcs;
        }
        Bytes all = need.with(wanted);
        job.log()
                .note("Arcs are done " + arcs + " at a time, as " + wanted + " would need "
                        + (all.total > available.total
                                ? size(all.total) + " of memory and there are " + size(available.total)
                                : size(all.heap) + " of heap and its limit is " + size(available.heap))
                        + ".");
        return arcs;
    }

    private static MemoryNeed ofRun(Job job, int degree) {
        boolean contributions =
                job.estimate().map(Job.Estimate::wantsContributions).orElse(false);
        return of(job, degree, contributions ? 1 : 0, 1 + (contributions ? fittedTables(job) : 0));
    }

    /**
     * @param sums how many sets of equations an arc has beside those of its tables
     * @param stacked how many triangles outlast the arcs
     */
    private static MemoryNeed of(Job job, int degree, int sums, long stacked) {
        Arc arc = job.arcs().stream()
                .max(Comparator.comparingDouble(each -> each.span().duration()))
                .orElseThrow();
        int satellites = job.satellites().size();
        double states = 6 * satellites * Math.ceil(arc.span().duration() / LEG);
        double equations = triangle(degree) + columns(degree, states + parameters(job, arc));
        long tables = fittedTables(job);
        return new MemoryNeed(
                Bytes.of(
                        RUNTIME + (double) stacked * triangle(degree),
                        MODELS
                                + TABLE_DAY
                                        * job.observations().size()
                                        * job.span().duration()
                                        / 86_400),
                Bytes.of(
                        (double) (tables + sums) * equations
                                + columns(degree, states + (double) tables * PANEL_COLUMNS),
                        SATELLITE_DAY * satellites * arc.span().duration() / 86_400));
    }

    private static int parameters(Job job, Arc arc) {
        return job.parameters().stream()
                .flatMap(set -> job.satellites().stream()
                        .map(satellite -> Blame.on(
                                set, arc.span().start(), () -> set.value().setUp(satellite, arc, arc.span()))))
                .mapToInt(List::size)
                .sum();
    }

    private static int degree(Job job) {
        return job.estimate().map(Job.Estimate::degree).orElse(0);
    }

    private static long fittedTables(Job job) {
        return job.observations().stream().filter(table -> !table.control()).count();
    }

    /** Each column touches the pages down to the diagonal. */
    private static double triangle(int degree) {
        double size = StokesOrder.count(degree) + 1.0;
        return size * Math.min(Double.BYTES * size, Double.BYTES * size / 2 + PAGE);
    }

    private static double columns(int degree, double count) {
        return count * Double.BYTES * StokesOrder.count(degree);
    }

    private static String size(long bytes) {
        return bytes < 1e9 ? Math.round(bytes / 1e6) + " MB" : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
    }
}

package cma.benchmarks;

import cma.api.estimation.StokesOrder;
import cma.benchmarks.ProductRunner.Cost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The benchmarks of the whole product. Each prints its figures as they come. */
final class Benchmarks {
    private static final int FEW_DAYS = 3;

    private final ProductRunner product;
    private final int days;
    private final boolean trial;
    private final Yardstick yardstick = new Yardstick();

    /**
     * @param days of the month, more than three
     * @param trial whether to take a tenth of each degree
     */
    Benchmarks(ProductRunner product, int days, boolean trial) {
        this.product = product;
        this.days = days;
        this.trial = trial;
    }

    void day() throws IOException {
        double f = f();
        Path job = product.shared("jobs/grace-field.toml");
        Cost one = product.run(1, "normals", job, "--set", estimate(60));
        print(Figure.of("A real day at degree 60, the whole process", one.seconds() / f, "F")
                .atMost(1.2)
                .groops(7.2));
        print(Figure.of("  forming its normal equations", one.forming() / f, "F"));
        print(memory(one).atMost(0.6));
        print(Figure.of("  its stored equations", product.megabytes("normals"), "MB")
                .atMost(150));
        Cost two = product.run(2, "normals", job, "--set", estimate(60));
        print(Figure.of("  two threads against one, forming", one.forming() / two.forming(), "x")
                .atLeast(1.7));
        print(Figure.of("  two threads against one, the whole process", one.seconds() / two.seconds(), "x"));
    }

    void month() throws IOException {
        Path job = Missions.pair(product, days, degree(150));
        double f = f();
        Cost few = normals(job, 1, FEW_DAYS, 60);
        Cost all = normals(job, 1, days, 60);
        double further = (all.seconds() - few.seconds()) / (days - FEW_DAYS);
        double forming = (all.forming() - few.forming()) / (days - FEW_DAYS);
        print(Figure.of("Each further day of " + days + " simulated ones at degree 60", further / f, "F")
                .atMost(0.55));
        print(Figure.of("  of that, forming the normal equations", forming / f, "F")
                .groops(4.5));
        print(memory(all).atMost(1.5));
        // Eleven for thirty days, and in proportion for fewer.
        print(Figure.of("  " + days + " days against 3, time", all.seconds() / few.seconds(), "x")
                .atMost(Math.round(110.0 * days / 30) / 10.0));
        print(Figure.of("  " + days + " days against 3, memory", all.gigabytes() / few.gigabytes(), "x")
                .atMost(1.2));
        Cost two = normals(job, 2, days, 60);
        print(Figure.of("  two threads against one", all.seconds() / two.seconds(), "x")
                .atLeast(1.75));
        // The regularization makes a shortened month solvable, and costs no time.
        Cost solve = product.run(1, "solve", product.keep("normals"), "--no-contributions", "--kaula", 2);
        print(Figure.of(
                        "Solving with formal errors, against dpotrf, dtrsm and dtrtri",
                        solve.stage("solving") / yardstick.solution(degree(60)),
                        "x")
                .atMost(1.3));
        print(memory(solve).atMost(1.5));
    }

    void degree96() throws IOException {
        Cost cost = normals(Missions.pair(product, FEW_DAYS, degree(150)), 1, FEW_DAYS, 96);
        double own = yardstick.rankUpdate(degree(96));
        print(Figure.of(
                        "Three days' normal equations at degree 96, the whole process, for a day",
                        cost.seconds() / FEW_DAYS / own,
                        "F(96)")
                .atMost(0.42));
        print(memory(cost));
    }

    /** Eight days are the fewest that resolve degree 60. */
    void plainPath() throws IOException {
        Path job = Missions.pair(product, 8, degree(150));
        List<Coefficients> fields = new ArrayList<>();
        for (boolean compression : List.of(false, true)) {
            product.run(2, "normals", job, "--set", estimate(60), "--set", "estimate.compression=" + compression);
            product.run(2, "solve", product.keep("normals"), "--no-contributions");
            fields.add(Coefficients.read(product.out().resolve("field.gfc"), degree(60)));
        }
        fields.get(1).against(fields.get(0)).forEach(Benchmarks::print);
    }

    /** The whole wait, from the downloads to the report. */
    void finishedMonth(int seed, int full) throws IOException {
        Path job = new IndependentMonth(product, seed).job(trial);
        double own = yardstick.rankUpdate(degree(96));
        Cost one = product.run(1, "run", job, "--set", estimate(full));
        Figure time = Figure.of(
                "The independent month at degree " + degree(full) + ", all passes", one.seconds() / own, "F(96)");
        print(full == 96 ? time.atMost(31) : time);
        print(memory(one));
        if (full == 96) {
            Cost two = product.run(2, "run", job, "--set", estimate(full));
            print(Figure.of("  two threads against one", one.seconds() / two.seconds(), "x")
                    .atLeast(1.75));
            print(memory(two).atMost(3));
        }
    }

    /**
     * A run peaks while its second arc is in work beside the stack; the solution then works in place. So two days reach
     * the peak, although they cannot determine the field.
     */
    void degree150() throws IOException {
        Path job = Missions.pair(product, 2, degree(150));
        Cost cost = product.runUntil(
                Optional.of("all arcs together do not determine"), 1, "run", job, "--set", estimate(150));
        print(Figure.of("A run of two days at degree 150, peak resident memory", cost.gigabytes(), "GB")
                .atMost(16));
    }

    void integration() throws IOException {
        double f = f();
        double first = Missions.integration(product, 1, degree(180));
        double further = (Missions.integration(product, FEW_DAYS, degree(180)) - first) / (FEW_DAYS - 1);
        print(Figure.of("Integrating one satellite for a day at degree 180, with tides", further / f, "F")
                .atMost(0.12)
                .groops(1.3));
        print(Figure.of("  the first day of a process, while Java compiles", first / f, "F"));
    }

    /** The noise model comes from a run at a low degree. */
    void acceleration() throws IOException {
        Path job = Missions.single(product, degree(150));
        product.run(1, "run", job);
        Cost cost = product.run(1, "normals", job, "--from", product.keep("trial"), "--set", estimate(60));
        print(Figure.of(
                        "A pass of the acceleration approach over a day at degree 60",
                        cost.stage("normal equations") / f(),
                        "F")
                .atMost(1));
        print(memory(cost));
    }

    /** Jäggi et al. (2006), section 2.3.4: twelve times the parameters should cost little more. */
    void gps() throws IOException {
        Path job = Missions.tracked(product, degree(120));
        Cost coarse = product.run(1, "run", job, "--set", "parameters.accelerations.spacing=6 min");
        Cost fine = product.run(1, "run", job, "--set", "parameters.accelerations.spacing=30 s");
        print(Figure.of("A day of GPS phase with 6-minute accelerations, the whole process", coarse.seconds(), "s"));
        print(memory(coarse));
        print(Figure.of("  30 s accelerations against those, time", fine.seconds() / coarse.seconds(), "x")
                .atMost(3));
        print(Figure.of("  30 s accelerations against those, memory", fine.gigabytes() / coarse.gigabytes(), "x"));
    }

    /** How well {@code validate} shares its work between degrees. */
    void validation() throws IOException {
        Path job = product.shared("jobs/grace-validation.toml");
        Cost one = product.run(1, "run", job, "--set", "forces.gravity-field.degree=180");
        Cost all = product.run(
                1,
                "validate",
                job,
                product.shared("data/gravity/ITSG-Grace2018s-static.gfc"),
                "--degrees",
                "100..180:5");
        print(Figure.of("Validation of 17 degrees, against one fit at degree 180", all.seconds() / one.seconds(), "x")
                .atMost(5));
        print(memory(all));
    }

    /** A span of n days has 15·n revolutions, which determine a field up to half that degree. */
    void spark() throws IOException {
        Path job = Missions.pair(product, days, degree(150));
        int full = Math.min(60, 7 * days);
        Cost threads = product.run(2, "run", job, "--set", estimate(full));
        Path events = Files.createDirectories(product.scratch().resolve("events"));
        Cost spark = product.run(
                2,
                "run",
                job,
                "--set",
                estimate(full),
                "--spark",
                "local-cluster[2,1,2048]",
                "--set",
                "executor.settings=" + Traffic.settings(events));
        double start = spark.stage("starting Spark");
        print(Figure.of(
                        "Spark against two threads, " + days + " days at degree " + degree(full) + ", start-up aside",
                        (spark.seconds() - start) / threads.seconds(),
                        "x")
                .atMost(1.25));
        print(Figure.of("  on threads, the whole process", threads.seconds(), "s"));
        print(Figure.of("  starting Spark", start, "s"));
        for (String stage : List.of("reading", "normal equations", "orbits and residuals")) {

            print(Figure.of("  " + stage + ", a core's time per arc on threads", 2 * threads.stage(stage) / days, "s"));
            print(Figure.of("  " + stage + ", a core's time per arc on Spark", 2 * spark.stage(stage) / days, "s"));
        }
        Traffic traffic = Traffic.in(events);
        print(Figure.of("  between the executors, per arc", traffic.shuffled() / 1e6 / days, "MB"));
        print(Figure.of("  to the driver, per arc", traffic.collected() / 1e6 / days, "MB"));
        print(Figure.of("  peak resident memory of the driver", spark.gigabytes(), "GB"));
    }

    /** Measured anew for each benchmark, as a machine's speed drifts. */
    private double f() {
        double f = yardstick.rankUpdate(degree(60));
        print(Figure.of("F, dsyrk on 34,560 rows and " + StokesOrder.count(degree(60)) + " columns", f, "s"));
        return f;
    }

    private Cost normals(Path job, int threads, int span, int degree) throws IOException {
        return product.run(threads, "normals", job, "--set", estimate(degree), "--set", "span.days=" + span);
    }

    private String estimate(int degree) {
        return "estimate.degree=" + degree(degree);
    }

    private int degree(int full) {
        return trial ? full / 10 : full;
    }

    private static Figure memory(Cost cost) {
        return Figure.of("  peak resident memory", cost.gigabytes(), "GB");
    }

    private static void print(Figure figure) {
        System.out.println(figure.line());
    }
}

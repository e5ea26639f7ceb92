package cma.benchmarks;

import cma.runtime.embedding.Cma;
import cma.runtime.embedding.Results;
import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A week of LAGEOS-1 by the recipe {@code laser-orbits} and by Orekit, each warm in a process of its own. */
record LaserWeek(ProductRunner product) {
    static final String STATIONS = "SLRF2020_POS+VEL_2025.05.13.snx.gz";
    static final String ECCENTRICITIES = "ecc_une.snx.gz";
    static final String LOADING = "ilrsStations.blq.gz";
    static final String ORIENTATION = "finals2000A.all.csv.gz";
    static final String EPHEMERIS = "de440s_2000_2030_excerpt.bsp";
    static final String FIELD = "ITSG-Grace2018s-static.gfc";
    static final String TIDES = "fes2004_Cnm-Snm.dat";
    static final List<String> POINTS = IntStream.rangeClosed(20260309, 20260313)
            .mapToObj(day -> "lageos1_" + day + ".np2.gz")
            .toList();

    private static final String PRECISE = "slr/orbits/lageos1/nsgf.orb.lageos1.260314.v80.sp3.gz";
    private static final int RUNS = 12;

    /** What is timed. */
    interface Fit {
        Residuals run() throws IOException;
    }

    /** @param rms of the used points, in m */
    record Residuals(int used, double rms) {}

    /** @param seconds of CPU, in all threads */
    private record Timing(double seconds, Residuals residuals) {}

    /** @param trial whether to run each fit only once */
    List<Figure> run(boolean trial) throws IOException {
        Path folder = Files.createDirectories(product.scratch().resolve("week"));
        List<String> files = new ArrayList<>(List.of(
                "slr/stations/" + STATIONS,
                "slr/stations/" + ECCENTRICITIES,
                "slr/stations/" + LOADING,
                "earth-rotation/" + ORIENTATION,
                "ephemerides/" + EPHEMERIS,
                "gravity/" + FIELD,
                "tides/" + TIDES));
        POINTS.forEach(name -> files.add("slr/points/lageos1/" + name));
        for (String file : files) {
            Path shared = product.shared("data/" + file);
            Files.copy(shared, folder.resolve(shared.getFileName()));
        }
        product.run(1, "init", folder, "--recipe", "laser-orbits");
        Path job = product.keep("job").resolve("job.toml");
        int runs = trial ? 1 : RUNS;
        Timing ours = timed("cma", runs, product.checkout().resolve("cma.runtime/target/cma"), job);
        Timing theirs = timed("orekit", runs, folder, product.shared("data"));
        return List.of(
                Figure.of("A week of LAGEOS-1, from the files to the report, CPU once warm", ours.seconds(), "s"),
                rms(ours),
                Figure.of("Orekit's fit alone, of screened points from a precise orbit", theirs.seconds(), "s"),
                rms(theirs),
                Figure.of("  CMA against Orekit", ours.seconds() / theirs.seconds(), "x")
                        .atMost(1));
    }

    private static Figure rms(Timing timing) {
        return Figure.of(
                        "  RMS of " + timing.residuals().used() + " points",
                        1e3 * timing.residuals().rms(),
                        "mm")
                .atMost(13);
    }

    private Timing timed(String side, int runs, Path first, Path second) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-Xms512m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LaserWeek.class.getName(),
                        side,
                        String.valueOf(runs),
                        first.toString(),
                        second.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IllegalStateException("The fit by " + side + " failed: " + said);
        }
        String[] words = said.strip().split(" ", -1);
        return new Timing(
                Double.parseDouble(words[0]), new Residuals(Integer.parseInt(words[1]), Double.parseDouble(words[2])));
    }

    /** One side's process. It takes the side, the number of runs, and that side's two paths. */
    public static void main(String[] arguments) throws IOException {
        int runs = Integer.parseInt(arguments[1]);
        Path first = Path.of(arguments[2]);
        Path second = Path.of(arguments[3]);
        if (arguments[0].equals("orekit")) {
            OrekitLaserFit fit =
                    OrekitLaserFit.of(first, second.resolve(PRECISE), second.resolve("earth-rotation/tai-utc.dat"));
            // The rounds of the screening warm it up.
            fit.screen(runs);
            printFastest(fit, Math.min(runs, 2));
            return;
        }
        try (Cma cma = Cma.start(first, line -> {})) {
            printFastest(
                    () -> {
                        Path out = second.resolveSibling("out");
                        ProductRunner.delete(out);
                        Results results = cma.run(second, out, "--threads", "1");
                        return new Residuals(
                                (int) results.number("observations", "lageos1", "count"),
                                results.number("observations", "lageos1", "rms"));
                    },
                    runs);
        }
    }

    private static void printFastest(Fit fit, int runs) throws IOException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        List<Timing> timings = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            long start = system.getProcessCpuTime();
            Residuals residuals = fit.run();
            timings.add(new Timing((system.getProcessCpuTime() - start) / 1e9, residuals));
        }
        Timing fastest = Collections.min(timings, Comparator.comparingDouble(Timing::seconds));
        System.out.println(fastest.seconds() + " " + fastest.residuals().used() + " "
                + fastest.residuals().rms());
    }
}

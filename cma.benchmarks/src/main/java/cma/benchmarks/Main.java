package cma.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks that are named, or all but the kernels. */
public final class Main {
    private static final List<String> ALL = List.of(
            "day",
            "month",
            "independent-month",
            "month-96",
            "month-120",
            "plain-path",
            "degree-96",
            "integration",
            "degree-150",
            "validation",
            "acceleration",
            "gps",
            "laser",
            "spark");

    private Main() {}

    public static void main(String[] arguments) throws IOException, RunnerException {
        List<String> names = new ArrayList<>();
        int days = 30;
        int seed = 1;
        boolean trial = false;
        for (String argument : arguments) {
            if (argument.matches("--days=([4-9]|[1-9]\\d)")) {
                days = Integer.parseInt(argument.substring("--days=".length()));
            } else if (argument.matches("--seed=\\d{1,9}")) {
                seed = Integer.parseInt(argument.substring("--seed=".length()));
            } else if (argument.equals("--trial")) {
                trial = true;
            } else if (ALL.contains(argument) || argument.equals("kernels")) {
                names.add(argument);
            } else {
                System.err.println(
                        "Usage: run [--days=4..99] [--seed=N] [--trial] [" + String.join("|", ALL) + "|kernels]...");
                System.exit(2);
            }
        }
        if (trial) {
            System.out.println("A trial at a tenth of the degrees: the figures mean nothing.");
        }
        Path checkout = Path.of(System.getProperty("cma.checkout", ".")).toAbsolutePath();
        Path scratch = Files.createTempDirectory(checkout.resolve("cma.benchmarks/target"), "scratch");
        ProductRunner product = new ProductRunner(checkout, scratch);
        Benchmarks benchmarks = new Benchmarks(product, days, trial);
        for (String name : names.isEmpty() ? ALL : names) {
            Files.createDirectories(scratch);
            try {
                switch (name) {
                    case "day" -> benchmarks.day();
                    case "month" -> benchmarks.month();
                    case "independent-month" ->
                        new IndependentMonth(product, seed)
                                .run(trial)
                                .forEach(figure -> System.out.println(figure.line()));
                    case "month-96" -> benchmarks.finishedMonth(seed, 96);
                    case "month-120" -> benchmarks.finishedMonth(seed, 120);
                    case "plain-path" -> benchmarks.plainPath();
                    case "degree-96" -> benchmarks.degree96();
                    case "degree-150" -> benchmarks.degree150();
                    case "integration" -> benchmarks.integration();
                    case "validation" -> benchmarks.validation();
                    case "acceleration" -> benchmarks.acceleration();
                    case "gps" -> benchmarks.gps();
                    case "laser" ->
                        new LaserWeek(product).run(trial).forEach(figure -> System.out.println(figure.line()));
                    case "spark" -> benchmarks.spark();
                    default -> kernels(trial);
                }
            } finally {
                ProductRunner.delete(scratch);
            }
        }
    }

    private static void kernels(boolean trial) throws RunnerException {
        TimeValue time = TimeValue.milliseconds(trial ? 10 : 1000);
        int rounds = trial ? 1 : 5;
        new Runner(new OptionsBuilder()
                        .include(Kernels.class.getName())
                        .forks(1)
                        .shouldFailOnError(true)
                        .warmupIterations(rounds)
                        .warmupTime(time)
                        .measurementIterations(rounds)
                        .measurementTime(time)
                        .build())
                .run();
    }
}

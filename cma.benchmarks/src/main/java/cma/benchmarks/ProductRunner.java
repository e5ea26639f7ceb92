package cma.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the built product in processes of its own, in a scratch folder. */
record ProductRunner(Path checkout, Path scratch) {
    /**
     * What one command took.
     *
     * @param seconds Java's and Felix's start included
     * @param gigabytes peak resident memory; NaN on a system without {@code /proc}
     */
    record Cost(double seconds, double gigabytes, JsonNode timings) {
        /** The seconds of a stage in {@code summary.json}. */
        double stage(String name) {
            if (!timings.has(name)) {
                throw new IllegalStateException("There is no timing '" + name + "' in " + timings);
            }
            return timings.get(name).asDouble();
        }

        /** Summed over the arcs. */
        double forming() {
            return stage("forming normal equations");
        }
    }

    Path shared(String file) {
        return checkout.resolveSibling("shared").resolve(file);
    }

    /** The output folder of the last command. The next one replaces it. */
    Path out() {
        return scratch.resolve("out");
    }

    /** The size of a folder in the last command's output. */
    double megabytes(String folder) throws IOException {
        try (Stream<Path> files = Files.list(out().resolve(folder))) {
            return files.mapToDouble(file -> file.toFile().length()).sum() / 1e6;
        }
    }

    /** Saves the last command's output under another name. */
    Path keep(String name) throws IOException {
        delete(scratch.resolve(name));
        return Files.move(out(), scratch.resolve(name));
    }

    Cost run(int threads, Object... arguments) throws IOException {
        return runUntil(Optional.empty(), threads, arguments);
    }

    /** @param refusal a message with which the command may end too */
    Cost runUntil(Optional<String> refusal, int threads, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(checkout.resolve("cma.runtime/target/cma/bin/cma").toString()));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        command.addAll(List.of("--threads", String.valueOf(threads), "--out", out().toString()));
        delete(out());
        Path log = scratch.resolve("log");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        double peak = Double.NaN;
        try {
            while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
                peak = highWaterMark(process).orElse(peak);
            }
        } catch (InterruptedException e) {
            process.destroy();
            throw new CancellationException();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        String said = Files.readString(log);
        if (process.exitValue() != 0 && refusal.filter(said::contains).isEmpty()) {
            throw new IllegalStateException(command + " failed:\n" + said);
        }
        Path summary = out().resolve("summary.json");
        return new Cost(
                seconds,
                peak,
                new ObjectMapper()
                        .readTree(Files.exists(summary) ? Files.readString(summary) : "{}")
                        .path("timings"));
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** In GB. The start script replaces itself by Java, so the process is the product's. */
    private static Optional<Double> highWaterMark(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .map(line -> Double.parseDouble(line.replaceAll("\\D", "")) * 1024 / 1e9)
                    .findFirst();
        } catch (IOException e) {
            return Optional.empty(); // it has just ended, or this is not Linux
        }
    }
}

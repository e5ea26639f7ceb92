package cma.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Runs the built product in processes of its own, in a scratch folder. */
record Product(Path checkout, Path scratch) {

    Path shared(String file) {
        return checkout.resolveSibling("shared").resolve(file);
    }

    /** The seconds that one command takes, Java's and Felix's start included. */
    double seconds(Object... arguments) {
        List<String> command = Stream.concat(
                        Stream.of(checkout.resolve("cma.runtime/target/cma/bin/cma")), Stream.of(arguments))
                .map(Object::toString)
                .toList();
        Path log = scratch.resolve("log");
        try {
            long start = System.nanoTime();
            if (new ProcessBuilder(command)
                            .directory(scratch.toFile())
                            .redirectErrorStream(true)
                            .redirectOutput(log.toFile())
                            .start()
                            .waitFor()
                    != 0) {
                throw new IllegalStateException(command + " failed:\n" + Files.readString(log));
            }
            return (System.nanoTime() - start) / 1e9;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }
}

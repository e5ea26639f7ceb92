package cma.forces.tides;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;

/** The tables of the IERS Conventions that come with this package. */
final class Tables {
    private Tables() {}

    /** The words of each line that is no comment. */
    static Stream<String[]> rows(String table) {
        try (InputStream in = Objects.requireNonNull(Tables.class.getResourceAsStream(table), table)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" +", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package cma.api.data;

import cma.api.time.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/** A force or an observable that gives files to satellites of a job. A job that mixes them up is refused. */
@ConsumerType
public interface SatelliteFiles {

    /**
     * One file that a table gives to a satellite.
     *
     * @param satellite the job's name for it
     * @param key of the table, which names the file
     * @param named the satellite that the file names
     * @param positions whether the satellite's orbit comes from this file, which so tells which one it is
     */
    record Use(String satellite, String key, String file, String named, boolean positions) {}

    /** Those files of a span that name a satellite. */
    List<Use> uses(Span span);

    /** The uses of a sensor's files. */
    static List<Use> of(
            String satellite,
            String key,
            Optional<InputFiles> files,
            Span span,
            Function<InputFile, Optional<String>> named) {
        return files.stream()
                .flatMap(given -> given.covering(span).stream())
                .flatMap(file ->
                        named.apply(file).map(name -> new Use(satellite, key, file.name(), name, false)).stream())
                .toList();
    }

    /**
     * The first file that is of another satellite than its table, with the remedy.
     *
     * @param tables the uses of each, by its full name such as {@code forces.accelerometer}
     */
    static Optional<String> mixUp(Map<String, List<Use>> tables) {
        return new SatelliteComparison(tables).mixUp();
    }
}

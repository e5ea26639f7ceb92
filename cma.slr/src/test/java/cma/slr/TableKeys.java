package cma.slr;

import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.earth.Earth;
import cma.api.observation.Observations;
import cma.api.time.Span;
import cma.testkit.TestFile;
import java.util.List;
import java.util.Optional;

/** The keys of a table, which a test changes one by one. */
final class TableKeys {
    String satellite;
    InputFiles files;
    InputFile stations;
    Optional<String> target = Optional.empty();
    Optional<InputFile> eccentricities = Optional.empty();
    Optional<InputFile> postSeismic = Optional.empty();
    Optional<InputFile> handling = Optional.empty();
    Optional<InputFile> loading = Optional.empty();
    boolean tides;
    LaserOptions.Biases biases = LaserOptions.Biases.NONE;
    Optional<LaserOptions.Coordinates> coordinates = Optional.empty();
    Optional<Double> centreOfMass = Optional.empty();
    Optional<LaserOptions.Reflector> reflector = Optional.empty();
    Optional<InputFiles> attitude = Optional.empty();
    double minElevation;
    List<String> leaveOut = List.of();
    Optional<InputFiles> start = Optional.empty();

    TableKeys(String satellite, InputFiles files, InputFile stations) {
        this.satellite = satellite;
        this.files = files;
        this.stations = stations;
    }

    LaserOptions options() {
        return new LaserOptions(
                satellite,
                files,
                target,
                TestFile.all(stations),
                eccentricities,
                postSeismic,
                handling,
                loading,
                tides,
                0.01,
                biases,
                Optional.empty(),
                coordinates,
                centreOfMass,
                reflector,
                attitude,
                minElevation,
                leaveOut,
                start);
    }

    Observations load(Span span, Earth earth) {
        return new LaserRange().create(options(), earth).load(span);
    }
}

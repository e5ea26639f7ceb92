package cma.slr;

import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.OptionException;
import cma.api.service.Positive;
import cma.api.service.Unit;
import cma.api.service.Within;
import java.util.List;
import java.util.Optional;

/** The keys of a table of laser ranges. */
public record LaserOptions(
        @Help("The name by which the job knows the satellite")
        String satellite,

        @Help("Normal points, in CRD") InputFiles files,

        @Help("The satellite's name or ILRS number in the files; by default the job's name for it, or the only target")
        Optional<String> target,

        @Help("Coordinates and velocities of the stations, in SINEX, such as SLRF2020")
        InputFiles stations,

        @Help("From the markers to the telescopes, in SINEX; by default those in the file of the stations")
        Optional<InputFile> eccentricities,

        @Help("The post-seismic terms that go with the coordinates, in SINEX")
        Optional<InputFile> postSeismic,

        @Help("The ILRS's data handling file: what to leave out, known biases, and those to estimate")
        Optional<InputFile> dataHandling,

        @Help("Ocean loading of the stations, in BLQ, by DOMES number or the station's four digits")
        Optional<InputFile> oceanLoading,

        @Help("Move the stations by the solid Earth tide and the pole tide") @Default("true")
        boolean stationTides,

        @Help("Sigma of a one-way range") @Default("1 cm") @Unit("m") @Positive
        double sigma,

        @Help("A range bias for each station: none, one in each arc, or one that all arcs share") @Default("none")
        Biases biases,

        @Help("Constraint on the range biases; free if left out") @Unit("m") @Positive
        Optional<Double> sigmaBias,

        @Help("Estimate offsets of the stations up, north and east, which all arcs and satellites share")
        Optional<Coordinates> coordinates,

        @Help(
                "By how much a range falls short of the centre of mass, or of the reflector's point; built in for the geodetic spheres")
        @Unit("m")
        Optional<Double> centreOfMass,

        @Help("From the centre of mass to the reflector, in the science frame")
        Optional<Reflector> reflector,

        @Help("Attitude of the science frame, such as SCA1B; by default x points forwards and z down")
        Optional<InputFiles> attitude,

        @Help("Ranges below this elevation are left out, as judged by the orbit that a fit would start from")
        @Default("0 deg")
        @Unit("rad")
        @Within(min = 0, max = Math.PI / 2)
        double minElevation,

        @Help("Stations whose ranges are not used, as in [\"7329\"]") @Default("[]")
        List<String> leaveOut,

        @Help("Predictions or other orbit files to start the fit from; by default it starts from the ranges alone")
        Optional<InputFiles> start) {

    /** For how long a station's range bias holds. */
    public enum Biases {
        NONE,
        ARC,
        SHARED
    }

    /** Offsets from the coordinates of the file. */
    public record Coordinates(
            @Help("Constraint on each offset, which also fixes the network's datum")
            @Default("1 m")
            @Unit("m")
            @Positive
            double sigma,

            @Help("The stations, as in [\"7090\"]; all by default")
            Optional<List<String>> stations) {
        boolean include(String station) {
            return stations.map(chosen -> chosen.contains(station)).orElse(true);
        }
    }

    /** A vector in the science frame. */
    public record Reflector(
            @Help("Forwards") @Default("0 m") @Unit("m") double x,
            @Help("To the right") @Default("0 m") @Unit("m") double y,
            @Help("Downwards") @Default("0 m") @Unit("m") double z) {}

    /** Refuses keys that would do nothing. */
    void check() {
        if (sigmaBias.isPresent() && biases == Biases.NONE && dataHandling.isEmpty()) {
            throw new OptionException(
                    "sigma-bias", "needs biases. Add biases = \"arc\" or \"shared\", or remove the sigma.");
        }
        if (attitude.isPresent() && reflector.isEmpty()) {
            throw new OptionException(
                    "attitude",
                    "only turns the reflector's offset. Add one, as in reflector = { z = \"0.25 m\" }, or remove the key.");
        }
        checkStations("leave-out", leaveOut);
        coordinates.flatMap(Coordinates::stations).ifPresent(chosen -> checkStations("coordinates.stations", chosen));
    }

    private static void checkStations(String key, List<String> stations) {
        for (String station : stations) {
            if (!station.matches("\\d{4}")) {
                throw new OptionException(
                        key, "'" + station + "' is no station. Name each by its four digits, such as \"7090\".");
            }
        }
    }
}

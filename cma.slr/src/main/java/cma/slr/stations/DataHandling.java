package cma.slr.stations;

import cma.api.data.InputFile;
import cma.api.laser.StationCatalogue;
import cma.api.laser.StationCatalogue.Action;
import cma.api.laser.StationCatalogue.Handling;
import cma.api.time.Epoch;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The entries of the ILRS's data handling file that concern some ranges. */
public record DataHandling(List<Handling> entries) {

    public static DataHandling of(Optional<InputFile> file) {
        return new DataHandling(file.map(given ->
                        StationNetwork.entries("data-handling", given, StationCatalogue::handling, "data handling"))
                .orElse(List.of()));
    }

    /** @param target the file's code of the satellite, if it has one */
    public DataHandling of(String station, Optional<String> target) {
        return new DataHandling(entries.stream()
                .filter(entry -> entry.station().equals(station))
                .filter(entry -> entry.target().isEmpty() || target.equals(Optional.of(entry.target())))
                .toList());
    }

    public DataHandling at(double wavelength) {
        return new DataHandling(entries.stream()
                .filter(entry -> entry.coversWavelength(wavelength))
                .toList());
    }

    public boolean asks(Action action, Epoch epoch) {
        return valid(action, epoch).findAny().isPresent();
    }

    /** What is to be taken off. An entry for the satellite itself goes before one for all. */
    public double bias(Action action, Epoch epoch) {
        return valid(action, epoch)
                .min(Comparator.comparing(entry -> entry.target().isEmpty()))
                .map(entry -> entry.value()
                        + entry.drift() * epoch.minus(entry.validity().middle()))
                .orElse(0.0);
    }

    private Stream<Handling> valid(Action action, Epoch epoch) {
        return entries.stream()
                .filter(entry -> entry.action() == action && entry.validity().contains(epoch));
    }
}

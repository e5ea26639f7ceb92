package cma.forces.tides;

import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.gravity.TideModel;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.service.Within;
import cma.api.verdict.Finding;
import cma.api.verdict.NeededForField;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The tides of air pressure. The Sun's heat drives them, so no admittance applies. */
@Component
@ServiceName("atmospheric-tides")
@Help("Atmospheric tides from the Stokes coefficients of each wave, from degree 2")
@NeededForField(
        effect = "the atmospheric tides",
        size = 2e-11,
        severity = Finding.Severity.NOTE,
        files = "GFZ's files of them")
public final class AtmosphericTides implements ForceModel<AtmosphericTides.Options> {
    /** The waves that AOD1B holds up to release 05. S1 goes by two Doodson numbers. */
    private static final Map<Integer, String> SOLAR = Map.of(164555, "S1", 164556, "S1", 273555, "S2");

    public record Options(
            @Help("The waves in one file, in a format for ocean tides")
            Optional<InputFile> file,

            @Help("Or in several: GFZ's AOD1B_ATM_*_06.asc, or all files of a model from TU Graz")
            Optional<InputFiles> files,

            @Help("Highest degree to use; the file's if left out") @Within(min = 2)
            Optional<Integer> degree) {}

    @Override
    public Force create(Options options, Earth earth) {
        TideFiles files = TideFiles.read(options.file(), options.files());
        Set<String> tides = files.model().waves().stream()
                .filter(wave -> files.model().kind() != TideModel.Kind.OCEAN_RESPONSE)
                .flatMap(wave -> Stream.ofNullable(SOLAR.get(wave.doodson())))
                .map(WaveSum::atmospheric)
                .collect(Collectors.toCollection(TreeSet::new));
        return new WaveSum(files, options.degree(), false, tides, earth);
    }
}

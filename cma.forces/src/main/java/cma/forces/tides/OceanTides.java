package cma.forces.tides;

import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.service.Within;
import cma.api.verdict.Finding;
import cma.api.verdict.NeededForField;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Ocean tides, IERS Conventions (2010), eq. 6.15. */
@Component
@ServiceName("ocean-tides")
@Help("Ocean tides from the Stokes coefficients of each wave, from degree 2")
@NeededForField(
        effect = "the ocean tides",
        size = 1e-9,
        severity = Finding.Severity.DOUBTFUL,
        files = "a model such as FES2004")
public final class OceanTides implements ForceModel<OceanTides.Options> {

    public record Options(
            @Help("A tide model in one file, such as the IERS's fes2004_Cnm-Snm.dat")
            Optional<InputFile> file,

            @Help("Or one in several: all files of a model from TU Graz, such as FES2014b_OCN/FES2014b_OCN_*")
            Optional<InputFiles> files,

            @Help("Highest degree to use; the file's if left out") @Within(min = 2)
            Optional<Integer> degree,

            @Help("Whether to add the minor waves of IERS table 6.7 to a model without an admittance matrix")
            @Default("false")
            boolean admittance,

            @Help("Whether to mend the wrong unit and signs of fes2004_Cnm-Snm.dat; a sound model stays as it is")
            @Default("false")
            boolean mend) {}

    @Override
    public Force create(Options options, Earth earth) {
        TideFiles files = TideFiles.read(options.file(), options.files());
        List<String> faults = files.model().faults();
        if (options.mend()) {
            files = files.with(files.model().mended());
        } else if (!faults.isEmpty()) {
            files.file()
                    .warn("Its values are used as they are, but " + String.join(", and ", faults)
                            + ". Set mend = true in the table that names it.");
        }
        return new WaveSum(files, options.degree(), options.admittance(), Set.of(), earth);
    }
}

package cma.forces.tides;

import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.earth.TideArguments;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideModel;
import cma.api.service.Bounds;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.forces.field.Truncation;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Ocean tides, IERS Conventions (2010), eq. 6.15. */
@Component
@ServiceName("ocean-tides")
@Help("Ocean tides from the Stokes coefficients of each wave in a file, from degree 2")
public final class OceanTides implements ForceModel<OceanTides.Options> {

    public record Options(
            @Help("The tide model, such as the IERS's fes2004_Cnm-Snm.dat")
            InputFile file,

            @Help("Highest degree to use; the file's if left out") @Bounds(min = 2)
            Optional<Integer> degree) {}

    @Override
    public Force create(Options options, Earth earth) {
        TideModel model = options.file().read(TideModel.class);
        int degree = Truncation.limit("degree", options.degree(), options.file(), model.degree());
        List<TideModel.Wave> waves = model.waves().stream()
                .map(wave -> new TideModel.Wave(
                        wave.doodson(), wave.name(), cut(wave.cosine(), degree), cut(wave.sine(), degree)))
                .toList();
        return Force.ofPotential(degree, (epoch, change) -> {
            TideArguments arguments = earth.tideArguments(epoch);
            for (TideModel.Wave wave : waves) {
                double angle = arguments.of(wave.doodson());
                change.add(Math.cos(angle), wave.cosine());
                change.add(Math.sin(angle), wave.sine());
            }
        });
    }

    /**
     * Degrees 2 to the given one, or to the last that the wave has. The oceans keep their mass, and the frame's origin is
     * the centre of mass, so degrees 0 and 1 do not act.
     */
    private static Stokes cut(Stokes coefficients, int degree) {
        int last = Math.min(degree, coefficients.degree());
        while (last > 0 && coefficients.amplitude(last) == 0) {
            last--;
        }
        return coefficients.toDegree(last).scaled(n -> n < 2 ? 0 : 1);
    }
}

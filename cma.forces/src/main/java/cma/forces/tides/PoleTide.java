package cma.forces.tides;

import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.verdict.Finding;
import cma.api.verdict.NeededForField;
import org.osgi.service.component.annotations.Component;

/** Solid Earth pole tide, IERS Conventions (2010), section 6.4. */
@Component
@ServiceName("pole-tide")
@Help("The solid Earth's deformation by the wobble of its pole")
@NeededForField(effect = "the pole tide", size = 3e-10, severity = Finding.Severity.DOUBTFUL)
public final class PoleTide implements ForceModel<PoleTide.Options> {
    /** Per arcsecond of wobble. */
    private static final double SCALE = -1.333e-9;

    private static final double LAG = 0.0115;

    public record Options(
            @Help("Model of the mean pole") @Default("secular")
            MeanPole meanPole) {}

    @Override
    public Force create(Options options, Earth earth) {
        return Force.ofPotential(2, (epoch, change) -> {
            MeanPole.Wobble m = options.meanPole().wobble(earth.pole(epoch), epoch);
            change.add(2, 1, SCALE * (m.m1() + LAG * m.m2()), SCALE * (m.m2() - LAG * m.m1()));
        });
    }
}

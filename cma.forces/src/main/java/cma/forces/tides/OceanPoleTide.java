package cma.forces.tides;

import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.gravity.LoadLoveNumbers;
import cma.api.gravity.PoleTideModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.OptionException;
import cma.api.service.ServiceName;
import cma.api.service.Within;
import cma.api.verdict.Finding;
import cma.api.verdict.NeededForField;
import cma.forces.field.Truncation;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.osgi.service.component.annotations.Component;

/** Ocean pole tide, IERS Conventions (2010), section 6.5. */
@Component
@ServiceName("ocean-pole-tide")
@Help("The ocean's response to the wobble of the pole: Desai's model from a file, or else its main term")
@NeededForField(effect = "the ocean pole tide", size = 4e-11, severity = Finding.Severity.NOTE)
public final class OceanPoleTide implements ForceModel<OceanPoleTide.Options> {
    /** 1 + k2 − h2. */
    private static final double GAMMA_REAL = 0.6870;

    private static final double GAMMA_IMAGINARY = 0.0036;

    /** Ω²a⁴/GM · 4πGρ/g of eq. 6.23b, per arcsecond of wobble. */
    private static final double SCALE = Math.pow(7.292115e-5, 2)
            * Math.pow(Scale.STANDARD.radius(), 4)
            / Scale.STANDARD.gm()
            * (4 * Math.PI * 6.67428e-11 * 1025 / 9.7803278)
            * Math.toRadians(1.0 / 3600);

    /** As far as the Conventions list them. */
    private static final LoadLoveNumbers LOVE =
            new LoadLoveNumbers(List.of(0.0, 0.0, -0.3075, -0.195, -0.132, -0.1032, -0.0892));

    public record Options(
            @Help("The IERS's desaiscopolecoef.txt; without it, only C21 and S21 change")
            Optional<InputFile> file,

            @Help("Load Love numbers; needed above degree 6")
            Optional<InputFile> loveNumbers,

            @Help("Highest degree to use; the file's if left out") @Within(min = 2)
            Optional<Integer> degree,

            @Help("Model of the mean pole") @Default("secular")
            MeanPole meanPole) {}

    @Override
    public Force create(Options options, Earth earth) {
        if (options.file().isPresent()) {
            return fromFile(options.file().get(), options, earth);
        }
        if (options.loveNumbers().isPresent() || options.degree().orElse(2) > 2) {
            throw new OptionException(
                    options.loveNumbers().isPresent() ? "love-numbers" : "degree",
                    "Without a model, only C21 and S21 change. Set file to Desai's coefficients, or remove this key.");
        }
        return Force.ofPotential(2, (epoch, change) -> {
            MeanPole.Wobble m = options.meanPole().wobble(earth.pole(epoch), epoch);
            // Eq. 6.24.
            change.add(2, 1, -2.1778e-10 * (m.m1() - 0.01724 * m.m2()), -1.7232e-10 * (m.m2() - 0.03365 * m.m1()));
        });
    }

    private static Force fromFile(InputFile file, Options options, Earth earth) {
        PoleTideModel model = file.read(PoleTideModel.class);
        int degree =
                Truncation.limit("degree", options.degree(), file, model.real().degree());
        LoadLoveNumbers love =
                options.loveNumbers().map(f -> f.read(LoadLoveNumbers.class)).orElse(LOVE);
        if (love.degree() < degree) {
            throw new OptionException(
                    "love-numbers",
                    "Degree " + degree + " is needed, but the load Love numbers end at degree " + love.degree()
                            + ". Set love-numbers to a file that has more, or lower the degree.");
        }
        IntToDoubleFunction factor = n -> SCALE * (1 + love.k().get(n)) / (2 * n + 1);
        Stokes real = WaveSum.cut(model.real(), degree).scaled(factor);
        Stokes imaginary = WaveSum.cut(model.imaginary(), degree).scaled(factor);
        return Force.ofPotential(degree, (epoch, change) -> {
            MeanPole.Wobble m = options.meanPole().wobble(earth.pole(epoch), epoch);
            change.add(m.m1() * GAMMA_REAL + m.m2() * GAMMA_IMAGINARY, real);
            change.add(m.m2() * GAMMA_REAL - m.m1() * GAMMA_IMAGINARY, imaginary);
        });
    }
}

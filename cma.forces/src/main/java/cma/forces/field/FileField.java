package cma.forces.field;

import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.LowDegrees;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.service.OptionException;
import cma.api.service.ServiceName;
import cma.api.service.Within;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;

/** The a priori field from a file. */
@Component
@ServiceName("gravity-field")
@Help("The Earth's gravity field from a file of spherical harmonic coefficients, with its time-variable terms")
public final class FileField implements ForceModel<FileField.Options> {

    public record Options(
            @Help("The gravity field model") InputFile file,

            @Help("Highest degree to use; the file's if left out") @Within(min = 0)
            Optional<Integer> degree,

            @Help("Highest order to use; all if left out") @Within(min = 0)
            Optional<Integer> order,

            @Help("Tide system of a file that states none; zero-tide, with a warning, if left out")
            Optional<TideSystem.Known> tideSystem,

            @Help("A TN-13 table, whose degree 1 replaces that of a monthly field")
            Optional<InputFile> geocenter,

            @Help("A TN-14 table, whose C20 and C30 replace those of a monthly field")
            Optional<InputFile> zonals) {}

    @Override
    public Force create(Options options, Earth earth) {
        GravityModel model = options.file().read(GravityModel.class);
        GravityField full = model.constant();
        model.sample().unfitForOrbits().ifPresent(words -> {
            throw new OptionException("file", options.file().name() + " " + words);
        });
        int degree = Truncation.limit("degree", options.degree(), options.file(), full.degree());
        int order = Truncation.limit("order", options.order(), options.file(), full.degree());
        UnaryOperator<Stokes> cut =
                stokes -> stokes.toDegree(Math.min(degree, stokes.degree())).toOrder(order);
        GravityField constant = new GravityField(
                full.name(),
                full.scale(),
                tideSystem(options, full.tideSystem()),
                cut.apply(full.coefficients()),
                full.sigmas().map(cut),
                AbsentCoefficients.where(
                        degree, (n, m) -> n >= 2 && m <= order && full.absent().contains(n, m)));
        List<GravityModel.Term> terms = model.terms().stream()
                .map(term -> new GravityModel.Term(
                        term.variation(),
                        cut.apply(term.coefficients()),
                        term.sigmas().map(cut)))
                .toList();
        GravityModel used = new GravityModel(constant, terms, model.dataSpan());
        used = replace(used, "geocenter", options.geocenter());
        return Force.ofField(settled(replace(used, "zonals", options.zonals()), options.file()));
    }

    /** With a tide system, and with zeros for absent coefficients, from which an estimate can start. */
    private static GravityModel settled(GravityModel model, InputFile file) {
        GravityField field = model.constant();
        if (!field.absent().isEmpty()) {
            file.warn("The field lacks " + field.absent().describe(field.degree())
                    + ", so the orbits feel no force from there. A static model makes a better a priori field.");
        }
        if (field.degree() >= 2 && model.sample().isChange()) {
            file.warn(
                    "The field has C00 = 1, but lacks the Earth's flattening in C20. If it is a change, name a whole field.");
        }
        TideSystem system = field.tideSystem();
        if (system == TideSystem.UNKNOWN) {
            file.warn("The file states no tide system, so zero-tide is assumed. If that is wrong, C20 is off by"
                    + " 4e-9. Set tide-system to \"zero-tide\" or \"tide-free\" in [forces.gravity-field].");
            system = TideSystem.ZERO_TIDE;
        }
        return new GravityModel(
                new GravityField(field.name(), field.scale(), system, field.coefficients(), field.sigmas()),
                model.terms(),
                model.dataSpan());
    }

    private static GravityModel replace(GravityModel model, String key, Optional<InputFile> table) {
        try {
            return table.map(file -> LowDegrees.replace(model, file)).orElse(model);
        } catch (InputException e) {
            throw new OptionException(key, String.valueOf(e.getMessage()));
        }
    }

    private static TideSystem tideSystem(Options options, TideSystem ofFile) {
        Optional<TideSystem> ofJob = options.tideSystem().map(TideSystem.Known::system);
        if (ofFile != TideSystem.UNKNOWN) {
            if (ofJob.isPresent() && ofJob.get() != ofFile) {
                throw new OptionException(
                        "tide-system",
                        "The job says " + Keys.of(ofJob.get()) + ", but "
                                + options.file().name() + " states that it is " + Keys.of(ofFile)
                                + ". Remove the key: it is for files that state no tide system.");
            }
            return ofFile;
        }
        return ofJob.orElse(TideSystem.UNKNOWN);
    }
}

package cma.analysis.grid;

import cma.api.command.Session;
import cma.api.data.InputFile;
import cma.api.estimation.FieldNormals;
import cma.api.gravity.GravityField;
import cma.api.gravity.Stokes;
import cma.api.service.InputException;
import cma.api.service.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a grid shows: a field less its reference, and its formal error if there are normal equations.
 *
 * @param notes sentences on what was taken, and how
 */
record GridContent(List<Layer> layers, List<String> notes) {
    /** Above it, the Legendre functions of high order underflow where they still count. */
    private static final int HIGHEST_DEGREE = 1800;

    static GridContent of(GridCommand.Options options, Synthesis grid, Session session) {
        List<String> notes = new ArrayList<>();
        InputFile file = session.input(options.field());
        Optional<InputFile> reference = options.reference().map(session::input);
        Optional<InputFile> normals = options.normals().map(session::input);
        List<InputFile> files =
                Stream.concat(Stream.of(file), reference.stream()).toList();
        reference.ifPresent(other -> Fields.requireOneBody(file, other));
        Fields.requireFitting(options.as(), file);
        List<String> converted = new ArrayList<>();
        GravityField field = Fields.at(
                file,
                options.epoch().or(() -> reference.flatMap(Fields::middleOfData)),
                options.maxDegree(),
                converted);
        List<String> limits = new ArrayList<>();
        int last = options.maxDegree().orElseGet(() -> Fields.lastDegree(files, options.minDegree(), limits));
        Stokes rest = field.coefficients().toDegree(last);
        String taken = field.name();
        boolean whole = !field.isChange();
        if (reference.isPresent()) {
            GravityField other = Fields.at(
                    reference.get(),
                    options.epoch().or(() -> Fields.middleOfData(file)),
                    options.maxDegree(),
                    converted);
            if (!whole && !other.isChange()) {
                throw new InputException(file.name() + " is a change, such as GAC, but "
                        + reference.get().name()
                        + " is a whole field. Leave out --reference, or name another change there.");
            }
            if (whole && other.isChange()) {
                reference
                        .get()
                        .warn(
                                "it is a change, such as GAC, so a whole field is left. To map a change, give a static field with --reference");
            }
            whole &= other.isChange();
            rest.add(-1, Fields.convert(other, field, converted).coefficients());
            taken += " minus " + other.name();
        }
        if (!field.scale().isEarth()) {
            file.warn("it is no field of the Earth, as it has " + field.scale().describe()
                    + "; no normal field is taken off, and the map's coastlines do not apply");
        } else if (whole && options.as() != Functional.WATER_HEIGHT) {
            rest.add(-1, NormalField.in(field.scale()));
            taken += " minus the normal field GRS80";
        } else if (whole && reference.isEmpty()) {
            session.log()
                    .warn(
                            "Water height suits changes of the field, but nothing is taken off. Give a static field with --reference.");
        }
        notes.add(taken
                + (!taken.equals(field.name())
                        ? "."
                        : whole ? ", with nothing taken off." : " is a change, so nothing is taken off."));
        if (normals.isPresent()) {
            int solved = normals.get().read(FieldNormals.class).degree();
            if (options.maxDegree().orElse(0) > solved) {
                throw new InputException(
                        normals.get().name() + " ends at degree " + solved + ", below --max-degree. Lower it.");
            }
            last = Math.min(last, solved);
        }
        Fields.checkDegrees(options.minDegree(), last);
        if (last > HIGHEST_DEGREE) {
            throw new InputException(
                    "Grids end at degree " + HIGHEST_DEGREE + ", below " + last + ". Lower --max-degree.");
        }
        if (!converted.isEmpty()) {
            notes.add("Converted " + String.join("; ", converted) + ".");
        }
        notes.addAll(limits);
        Stokes shown = Fields.leftOut(files, options.minDegree(), last, notes)
                .leftOutOf(rest.toDegree(last).scaled(n -> n < options.minDegree() ? 0 : 1));
        notes.add(Fields.describe(options.minDegree(), last, options.filter()));
        notes.add("Values lie on the sphere of radius " + field.scale().radius() + " m; the tide system is "
                + Keys.of(field.tideSystem()) + ".");
        String label = options.as().label();
        Layer signal = Layer.of(
                label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1),
                grid,
                options.as() == Functional.WATER_HEIGHT ? Fields.forWaterHeight(shown, files, notes) : shown,
                field.scale());
        if (normals.isEmpty()) {
            return new GridContent(List.of(signal), notes);
        }
        PropagatedError error = PropagatedError.of(normals.get(), grid, options.minDegree(), last, session.algebra());
        if (error.varianceFactor().isPresent()) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The errors are scaled by the variance factor %.3g.",
                    error.varianceFactor().getAsDouble()));
        } else {
            normals.get().warn("The equations give no variance factor, so the errors are left unscaled.");
        }
        return new GridContent(
                List.of(
                        signal,
                        new Layer(
                                signal.name() + "_error",
                                "Formal error of " + label,
                                options.as(),
                                error.values(),
                                false)),
                notes);
    }
}

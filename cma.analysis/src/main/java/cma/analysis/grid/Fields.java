package cma.analysis.grid;

import cma.analysis.figures.Conversion;
import cma.api.data.InputFile;
import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Takes the field out of a file that may hold a time-variable model. */
public final class Fields {
    private Fields() {}

    /** Empty for a model that changes with time or is undated. */
    public static Optional<Epoch> middleOfData(InputFile file) {
        GravityModel model = file.read(GravityModel.class);
        return model.dataSpan().filter(span -> model.terms().isEmpty()).map(Span::middle);
    }

    /** @param converted gains a remark if the epoch was used */
    public static GravityField at(
            InputFile file, Optional<Epoch> epoch, Optional<Integer> maxDegree, List<String> converted) {
        GravityModel model = file.read(GravityModel.class);
        GravityField constant = model.constant();
        if (maxDegree.isPresent() && maxDegree.get() > constant.degree()) {
            throw new InputException(file.name() + " ends at degree " + constant.degree() + ", but --max-degree is "
                    + maxDegree.get() + ". Lower it.");
        }
        if (constant.tideSystem() == TideSystem.UNKNOWN
                && constant.scale().isEarth()
                && !model.sample().isChange()) {
            file.warn(
                    "the field states no tide system, so C20 is taken as it stands; zero-tide and tide-free differ by 4.2e-9");
        }
        if (model.terms().isEmpty()) {
            return constant;
        }
        Epoch time = epoch.orElseThrow(() -> new InputException(
                file.name() + " changes with time. Say when to take it, as in --epoch 2008-07-16T00:00:00."));
        converted.add(constant.name() + ": taken at " + time);
        return model.at(time);
    }

    /** Refuses two fields of different bodies, as one cannot be restated in the constants of the other. */
    public static void requireOneBody(InputFile a, InputFile b) {
        Scale first = a.read(GravityModel.class).constant().scale();
        Scale second = b.read(GravityModel.class).constant().scale();
        if (Math.abs(first.gm() / second.gm() - 1) > 0.05) {
            throw new InputException(a.name() + " and " + b.name() + " are fields of different bodies: one has "
                    + first.describe() + ", the other " + second.describe() + ". Give fields of one body.");
        }
    }

    /** Refuses water heights of another body, as the load Love numbers are the Earth's. */
    public static void requireFitting(Functional functional, InputFile file) {
        Scale scale = file.read(GravityModel.class).constant().scale();
        if (functional == Functional.WATER_HEIGHT && !scale.isEarth()) {
            throw new InputException("Water heights are for the Earth, but " + file.name() + " has " + scale.describe()
                    + ". Use --as geoid-height.");
        }
    }

    /**
     * The coefficients that any of the files lacks in these degrees, with a warning for each such file.
     *
     * @param notes gains a sentence if there are any
     */
    public static AbsentCoefficients leftOut(List<InputFile> files, int first, int last, List<String> notes) {
        AbsentCoefficients all = AbsentCoefficients.NONE;
        for (InputFile file : files) {
            AbsentCoefficients absent =
                    file.read(GravityModel.class).constant().absent().inDegrees(first, last);
            if (!absent.isEmpty()) {
                file.warn("it lacks " + absent.describe(last) + ", so the result leaves that out");
            }
            all = all.union(absent);
        }
        if (!all.isEmpty()) {
            notes.add("Left out as absent: " + all.describe(last) + ".");
        }
        return all;
    }

    /**
     * Coefficients whose degree 1 gives the right water height with the built-in Love numbers, in which that of degree 1 is
     * zero. The first file that states another one counts.
     *
     * @param notes gains a sentence if degree 1 changes
     */
    public static Stokes forWaterHeight(Stokes values, List<InputFile> files, List<String> notes) {
        OptionalDouble stated = files.stream()
                .flatMapToDouble(file -> file.read(GravityModel.class).processing().degreeOneLoveNumber().stream())
                .findFirst();
        if (stated.isEmpty() || values.degree() < 1 || values.amplitude(1) == 0) {
            return values;
        }
        notes.add("The load Love number of degree 1 is " + stated.getAsDouble() + ", as the field states.");
        return values.scaled(n -> n == 1 ? 1 / (1 + stated.getAsDouble()) : 1);
    }

    /** @param converted gains a remark for each convention that changed */
    public static GravityField convert(GravityField field, GravityField target, List<String> converted) {
        Conversion conversion = Conversion.of(field, target);
        conversion.steps().forEach(step -> converted.add(field.name() + ": " + step));
        return conversion.field();
    }

    /**
     * The highest degree to show if the user names none: the last that all files have, or up to which one was estimated.
     *
     * @param first the lowest degree; one above an estimate asks for the rest of that file
     * @param notes gains a sentence if an estimate ends the degrees
     */
    public static int lastDegree(List<InputFile> files, int first, List<String> notes) {
        List<GravityModel> models =
                files.stream().map(file -> file.read(GravityModel.class)).toList();
        int common = models.stream()
                .mapToInt(model -> model.constant().degree())
                .min()
                .orElseThrow();
        GravityModel lowest = Collections.min(models, Comparator.comparingInt(GravityModel::usualDegree));
        int estimated = lowest.usualDegree();
        if (estimated == common || estimated < first) {
            return common;
        }
        notes.add(lowest.constant().name() + " was estimated to degree " + estimated
                + ", so the degrees end there; --max-degree goes further.");
        return estimated;
    }

    public static void checkDegrees(int first, int last) {
        if (first > last) {
            throw new InputException(
                    "The lowest degree, " + first + ", is above the highest, " + last + ". Lower --min-degree.");
        }
    }

    /** Such as {@code Degrees 2 to 96, with no filter.} */
    public static String describe(int first, int last, double filterRadius) {
        return "Degrees " + first + " to " + last + ", with "
                + (filterRadius == 0
                        ? "no filter."
                        : "a Gaussian filter of " + Math.round(filterRadius / 1000) + " km.");
    }
}

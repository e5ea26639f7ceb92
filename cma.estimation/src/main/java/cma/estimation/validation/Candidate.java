package cma.estimation.validation;

import cma.api.data.InputFile;
import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.TideSystem;
import cma.api.job.Job;
import cma.api.service.InputException;
import java.util.Arrays;
import java.util.Optional;

/**
 * A model to be tried.
 *
 * @param name of its file
 * @param degrees at which it is cut off, in rising order
 */
record Candidate(String name, GravityModel model, int[] degrees) {

    /** Empty, with a warning, if the model has none of the degrees. */
    static Optional<Candidate> read(InputFile file, Job job, Optional<int[]> asked, Optional<TideSystem> assumed) {
        GravityModel model = file.read(GravityModel.class);
        GravityField field = model.constant();
        model.sample().unfitForOrbits().ifPresent(words -> {
            throw new InputException(file.name() + " " + words);
        });
        int[] wanted = asked.orElseGet(() -> new int[] {
            Math.min(field.degree(), job.gravityModel().constant().degree())
        });
        int[] degrees =
                Arrays.stream(wanted).filter(degree -> degree <= field.degree()).toArray();
        if (degrees.length < wanted.length) {
            file.warn("The model ends at degree " + field.degree() + ", so its rows for the degrees "
                    + Arrays.toString(Arrays.copyOfRange(wanted, degrees.length, wanted.length)) + " are left out.");
        }
        if (degrees.length == 0) {
            return Optional.empty();
        }
        int highest = degrees[degrees.length - 1];
        AbsentCoefficients absent = field.absent().inDegrees(2, highest);
        if (!absent.isEmpty()) {
            file.warn(
                    "The model lacks " + absent.describe(highest) + ", so it is tried without that part of the field.");
        }
        if (field.degree() >= 2 && model.sample().isChange()) {
            file.warn("The model lacks the Earth's flattening in C20. If it is a change, leave it out.");
        }
        if (field.tideSystem() == TideSystem.UNKNOWN && assumed.isEmpty()) {
            file.warn(
                    "The file states no tide system, so zero-tide is assumed. If that is wrong, C20 is off by 4e-9. Give it with --tide-system.");
        }
        TideSystem system =
                field.tideSystem() == TideSystem.UNKNOWN ? assumed.orElse(TideSystem.ZERO_TIDE) : field.tideSystem();
        GravityModel stated = new GravityModel(
                new GravityField(
                        field.name(),
                        field.scale(),
                        system,
                        field.coefficients().toDegree(highest),
                        Optional.empty()),
                model.terms(),
                model.dataSpan());
        stated.at(job.span().start());
        stated.at(job.span().end().plus(-1));
        return Optional.of(new Candidate(String.valueOf(file.path().getFileName()), stated, degrees));
    }

    int highest() {
        return degrees[degrees.length - 1];
    }
}

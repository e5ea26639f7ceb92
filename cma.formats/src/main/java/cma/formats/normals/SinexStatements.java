package cma.formats.normals;

import cma.api.data.Source;
import java.util.Map;

/** Compares what a SINEX file says of itself with what its blocks hold. The blocks count. */
final class SinexStatements {
    static final String MAX_DEGREE = "max_degree";
    static final String PARAMETERS = "parameters";
    static final String OBSERVATIONS = "NUMBER OF OBSERVATIONS";
    static final String UNKNOWNS = "NUMBER OF UNKNOWNS";
    static final String FREEDOM = "NUMBER OF DEGREES OF FREEDOM";

    private SinexStatements() {}

    /** A figure that the file lacks is NaN here, and fails each comparison. */
    static void check(Map<String, Double> figures, int parameters, int degree, Source source) {
        double announced = figures.getOrDefault(PARAMETERS, Double.NaN);
        double unknowns = figures.getOrDefault(UNKNOWNS, Double.NaN);
        double observations = figures.getOrDefault(OBSERVATIONS, Double.NaN);
        double freedom = figures.getOrDefault(FREEDOM, Double.NaN);
        double maxDegree = figures.getOrDefault(MAX_DEGREE, Double.NaN);
        if (Math.abs(announced - parameters) > 0) {
            source.warn("The first line announces " + (long) announced + " parameters, but the blocks hold "
                    + parameters + ". These are used; check that the file is whole.");
        }
        // More unknowns are usual: they include those that were eliminated.
        if (unknowns < parameters) {
            source.warn("The " + UNKNOWNS + " is " + (long) unknowns + ", but the blocks hold " + parameters
                    + " parameters. Check the block SOLUTION/STATISTICS, from which the sigmas are scaled.");
        }
        if (Math.abs(observations - unknowns - freedom) >= 1) {
            source.warn("The " + FREEDOM + " is " + (long) freedom + ", but " + (long) observations
                    + " observations less " + (long) unknowns + " unknowns give " + (long) (observations - unknowns)
                    + ". The first is used.");
        }
        if (Math.abs(maxDegree - degree) > 0) {
            source.warn("The comments state max_degree " + (long) maxDegree + ", but the parameters go to degree "
                    + degree + ". These are used; check that the file is whole.");
        }
    }
}

package cma.estimation.celestial.partials;

/**
 * The short arcs that an arc's equations are written as. Each has the state at its start as unknowns, and is linked to
 * the one before. Times are seconds since the start of the orbits.
 *
 * @param length of all but the last, a whole number of segments
 */
public record Legs(double length, int count) {

    /** In seconds. */
    private static final double SEGMENT = 300;

    private static final int MOST_SEGMENTS = 6;

    /** A leg's equations are dense, so where parameters stand close together, legs are short. */
    private static final int PARAMETERS_PER_LEG = 48;

    /** Where rows are few, it is the links that cost. */
    private static final int MOST_SPARSE_SEGMENTS = 48;

    static Legs of(double duration, int parameters, boolean sparse) {
        double perSegment = parameters * SEGMENT / duration;
        double length = SEGMENT
                * Math.max(
                        1,
                        Math.min(
                                sparse ? MOST_SPARSE_SEGMENTS : MOST_SEGMENTS,
                                Math.floor(PARAMETERS_PER_LEG / perSegment)));
        return new Legs(length, (int) Math.ceil(duration / length));
    }

    public double start(int leg) {
        return leg * length;
    }

    int at(double t) {
        return Math.min(count - 1, (int) (t / length));
    }
}

package cma.estimation.acceleration;

import cma.api.earth.Earth;
import cma.api.gravity.Scale;
import java.util.List;
import java.util.function.Supplier;

/** A law of motion as observation equations, one set for each window of positions. Safe for all threads. */
interface Balance {

    /** The names of the equations of one window. */
    List<String> components();

    /** Their SI unit. */
    String unit();

    /** Positions in a window. */
    int window();

    /** How the errors of a window's positions enter its equations. */
    double[] taps(double step);

    /** The sigma of one position as it enters an equation, before the taps. */
    double sigma(PositionSegment.Sample sample, int component);

    /** By component and window: the derivatives by the forces' parameters, followed by observed minus computed. */
    double[][][] rows(PositionSegment run, Forces forces);

    /** Gives, window after window, the derivatives by the Stokes coefficients for each component. It reuses its arrays. */
    Supplier<double[][]> stokes(PositionSegment run, Earth earth, Scale scale, int degree);
}

package cma.forces.accelerometer;

/** The axes of the science frame. On GRACE, x points at the partner and z about at the Earth's centre. */
public enum ScienceAxis {
    X,
    Y,
    Z
}

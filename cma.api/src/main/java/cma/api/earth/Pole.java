package cma.api.earth;

/** The pole of rotation in the Earth-fixed frame, in rad, with the IERS's signs: y points to 90° west. */
public record Pole(double x, double y) {}

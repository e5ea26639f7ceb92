package cma.api.earth;

/** The bodies that pull on an Earth satellite. A planet stands for the barycentre of its system. */
public enum Body {
    SUN,
    MOON,
    MERCURY,
    VENUS,
    MARS,
    JUPITER,
    SATURN,
    URANUS,
    NEPTUNE
}

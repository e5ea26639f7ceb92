package cma.api.orbit;

/** The geocentric frames. */
public enum Frame {
    /** The Geocentric Celestial Reference System, in which orbits are integrated. */
    CELESTIAL,
    /** The International Terrestrial Reference System. */
    EARTH_FIXED
}

package cma.estimation.celestial.equations;

/**
 * How an arc's normal equations may be formed.
 *
 * @param compressed whether rows may be compressed
 * @param thinned whether positions may then be thinned beside ranging
 * @param summed whether all tables come as one
 */
public record Shortcuts(boolean compressed, boolean thinned, boolean summed) {

    public static final Shortcuts NONE = new Shortcuts(false, false, false);
}

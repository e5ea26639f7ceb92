package cma.estimation.celestial.equations;

/**
 * How an arc's normal equations may be formed.
 *
 * @param compressed whether rows may be compressed
 * @param thinned whether positions may then be thinned beside ranging
 */
public record Shortcuts(boolean compressed, boolean thinned, Use use) {

    public static final Shortcuts NONE = new Shortcuts(false, false, Use.ANY);

    /** What the caller does with the tables. */
    public enum Use {
        ANY,
        /** All may come as one. */
        SUM,
        /** Thinned rows may stay rows. */
        STORE
    }

    boolean summed() {
        return use == Use.SUM;
    }
}

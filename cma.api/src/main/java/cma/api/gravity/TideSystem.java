package cma.api.gravity;

/**
 * Whether C20 holds the Earth's permanent deformation by Sun and Moon (IERS Conventions 2010, section 6.2.2). The shifts
 * are those by which published fields are converted; the dynamics use the tide model's own permanent part.
 */
public enum TideSystem {
    /** It does. */
    ZERO_TIDE(-4.173e-9),
    /** It does not. */
    TIDE_FREE(0),
    /** It does, and the permanent tidal potential itself too. */
    MEAN_TIDE(-4.173e-9 - 1.39141e-8),
    /** The file does not say. */
    UNKNOWN(Double.NaN);

    /** What the solid tides of the IERS Conventions (2010) hold of C20: A0·H0·k20 of eq. 6.14. */
    public static final double CONVENTIONAL_PERMANENT_TIDE = 4.4228e-8 * -0.31460 * 0.30190;

    /** For an option, in which a user names a system. */
    public enum Known {
        ZERO_TIDE,
        TIDE_FREE,
        MEAN_TIDE;

        public TideSystem system() {
            return TideSystem.valueOf(name());
        }
    }

    private final double permanent;

    TideSystem(double permanent) {
        this.permanent = permanent;
    }

    /** What to add to a C20 in this system to have it in the other. Both must be known, or the same. */
    public double shiftTo(TideSystem other) {
        if (other == this) {
            return 0;
        }
        if (this == UNKNOWN || other == UNKNOWN) {
            throw new IllegalArgumentException("An unknown tide system cannot be converted");
        }
        return other.permanent - permanent;
    }
}

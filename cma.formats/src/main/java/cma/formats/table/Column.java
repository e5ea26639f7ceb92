package cma.formats.table;

/** What a column of a table holds. */
public enum Column {
    /** Seconds since 2000-01-01 12:00:00 GPS. */
    GPS_SECONDS_2000,
    MJD,
    SECOND_OF_DAY,
    GPS_WEEK,
    SECOND_OF_WEEK,
    ISO,
    DATE,
    TIME,
    X,
    Y,
    Z,
    VX,
    VY,
    VZ,
    /** Of each coordinate. */
    SIGMA,
    SIGMA_X,
    SIGMA_Y,
    SIGMA_Z,
    COV_XX,
    COV_YY,
    COV_ZZ,
    COV_XY,
    COV_XZ,
    COV_YZ,
    SKIP;

    boolean isTime() {
        return compareTo(TIME) <= 0;
    }

    boolean isNumber() {
        return this != ISO && this != DATE && this != TIME && this != SKIP;
    }
}

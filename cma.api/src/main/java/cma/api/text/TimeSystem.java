package cma.api.text;

import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import java.util.Arrays;
import java.util.stream.Stream;

/** The time systems that SP3 and RINEX files name. */
public enum TimeSystem {
    GPS(0),
    GAL(0),
    QZS(0),
    IRN(0),
    BDT(14),
    TAI(-LeapSeconds.TAI_MINUS_GPS),
    UTC(0);

    private final int toGps;

    TimeSystem(int toGps) {
        this.toGps = toGps;
    }

    /** The one that the current line names. SP3-a has the placeholder {@code ccc}, and is always in GPS time. */
    public static TimeSystem named(String name, Lines lines) {
        return Stream.of(values())
                .filter(system -> system.name().equalsIgnoreCase(name.equalsIgnoreCase("ccc") ? "GPS" : name))
                .findFirst()
                .orElseThrow(() -> lines.expected("a time system of " + Arrays.toString(values()), name));
    }

    /** With the built-in leap seconds. A reader passes {@link Lines#leapSeconds} instead, which a job may set. */
    public Epoch epoch(Times.Reading time) {
        return epoch(time, LeapSeconds.BUILT_IN);
    }

    public Epoch epoch(Times.Reading time, LeapSeconds leapSeconds) {
        return time.gps().plus(this == UTC ? leapSeconds.gpsMinusUtc(time.day()) : toGps);
    }
}

package cma.api.time;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The steps of UTC. Before the first step of the table, its offset is taken to hold.
 *
 * @param taiMinusUtc whole seconds, by the UTC day from which they hold
 */
public record LeapSeconds(NavigableMap<LocalDate, Integer> taiMinusUtc) {

    /** International Atomic Time minus GPS time, in seconds. */
    public static final int TAI_MINUS_GPS = 19;

    /** The leap seconds from 1972 to 2017, as announced in the IERS's Bulletin C. */
    public static final LeapSeconds BUILT_IN = since1972(
            "1972-01 1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01 1981-07 1982-07 1983-07 1985-07"
                    + " 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01");

    public LeapSeconds {
        taiMinusUtc = Collections.unmodifiableNavigableMap(new TreeMap<>(taiMinusUtc));
    }

    /** GPS time minus UTC in seconds, during a UTC day. */
    public int gpsMinusUtc(LocalDate day) {
        Map.Entry<LocalDate, Integer> step = taiMinusUtc.floorEntry(day);
        return (step != null ? step : taiMinusUtc.firstEntry()).getValue() - TAI_MINUS_GPS;
    }

    /** The instant that many seconds into a UTC day. A leap second is the day's second 86,400. */
    public Epoch fromUtc(LocalDate day, double secondOfDay) {
        return Epoch.of(day).plus(gpsMinusUtc(day)).plus(secondOfDay);
    }

    private static LeapSeconds since1972(String months) {
        NavigableMap<LocalDate, Integer> steps = new TreeMap<>();
        for (String month : months.split(" ", -1)) {
            steps.put(LocalDate.parse(month + "-01"), 10 + steps.size());
        }
        return new LeapSeconds(steps);
    }
}

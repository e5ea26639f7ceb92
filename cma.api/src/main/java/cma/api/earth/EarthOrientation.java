package cma.api.earth;

import cma.api.data.Dataset;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A table of Earth orientation parameters, in rising order of day. Days may be missing.
 *
 * @param secondOfDay the time in UTC at which each day's values hold: 0, or 43,200 in a series at noon
 */
public record EarthOrientation(List<Day> days, int secondOfDay) implements Dataset {

    /**
     * The values of one day, without tidal terms of a day or less.
     *
     * @param ut1MinusUtc in s
     * @param lengthOfDay its excess over 86,400 s, in s
     * @param dx celestial pole offset from IAU 2006/2000A, in rad
     * @param dy likewise
     * @param predicted whether the values are a forecast
     */
    public record Day(
            int mjd, Pole pole, double ut1MinusUtc, double lengthOfDay, double dx, double dy, boolean predicted) {

        public LocalDate date() {
            return Epoch.ofMjd(mjd, 0).date();
        }
    }

    public EarthOrientation {
        days = List.copyOf(days);
    }

    /** A series at 0 h UTC. */
    public EarthOrientation(List<Day> days) {
        this(days, 0);
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "Earth orientation");
        summary.put("records", days.size());
        if (!days.isEmpty()) {
            summary.put("start", gps(days.get(0)).toString());
            summary.put("end", gps(days.get(days.size() - 1)).toString());
        }
        summary.put("predicted", days.stream().filter(Day::predicted).count());
        return summary;
    }

    private Epoch gps(Day day) {
        return LeapSeconds.BUILT_IN.fromUtc(day.date(), secondOfDay);
    }
}

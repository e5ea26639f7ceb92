package cma.api.earth;

import cma.api.data.Dataset;
import cma.api.time.Epoch;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Solar and geomagnetic activity.
 *
 * @param days UTC days in rising order; at least one. Where the file has a flaw, some are missing: see {@link #runs}
 */
public record SpaceWeather(List<Day> days) implements Dataset {
    /**
     * @param flux F10.7 as observed at the Earth's distance, in solar flux units
     * @param meanFlux its mean over the 81 days centred on this one
     * @param kp eight values of three hours each, from 0 to 9
     * @param ap eight values of three hours each, from 0 to 400
     */
    public record Day(
            LocalDate date, double flux, double meanFlux, List<Double> kp, List<Double> ap, boolean predicted) {
        public Day {
            kp = List.copyOf(kp);
            ap = List.copyOf(ap);
        }
    }

    public SpaceWeather {
        days = List.copyOf(days);
    }

    public LocalDate first() {
        return days.get(0).date();
    }

    public LocalDate last() {
        return days.get(days.size() - 1).date();
    }

    /** The stretches of days that follow each other without a gap. */
    public List<SpaceWeather> runs() {
        List<SpaceWeather> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= days.size(); end++) {
            if (end == days.size()
                    || !days.get(end).date().equals(days.get(end - 1).date().plusDays(1))) {
                runs.add(new SpaceWeather(days.subList(start, end)));
                start = end;
            }
        }
        return runs;
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("content", "space weather");
        summary.put("records", days.size());
        summary.put("start", Epoch.of(first()).toString());
        summary.put("end", Epoch.of(last()).toString());
        summary.put("predicted-days", days.stream().filter(Day::predicted).count());
        return summary;
    }
}

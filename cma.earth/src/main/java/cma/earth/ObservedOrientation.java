package cma.earth;

import cma.api.data.InputFile;
import cma.api.earth.EarthOrientation;
import cma.api.earth.EarthOrientation.Day;
import cma.api.earth.Pole;
import cma.api.earth.TideArguments;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import cma.api.time.Span;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The daily values of an Earth orientation file, joined by cubic polynomials as the IERS recommends. */
final class ObservedOrientation implements Orientation {
    private static final String KEY = "orientation";
    private static final int POINTS = 4;

    /** A GPS day starts some seconds before the UTC day that a row stands for. */
    private static final double SLACK = 60;

    private final String name;
    private final List<Day> days;
    private final Span covered;
    private final Sampling sampling;

    private ObservedOrientation(String name, List<Day> days, Sampling sampling) {
        this.sampling = sampling;
        this.name = name;
        this.days = days;
        covered = sampling.covered(days);
    }

    /**
     * The unbroken run of days around a span.
     *
     * @throws OptionException if the span has none
     */
    static ObservedOrientation read(InputFile file, Span span, LeapSeconds leapSeconds) {
        EarthOrientation table = file.read(EarthOrientation.class);
        Sampling sampling = new Sampling(leapSeconds, table.secondOfDay());
        List<Day> all = table.days();
        if (all.isEmpty()
                || !sampling.covered(all).contains(span.start())
                || !sampling.covered(all).contains(span.end())) {
            throw new OptionException(
                    KEY,
                    file.name() + " covers " + sampling.describe(all) + ", but the job needs " + span
                            + ". Name an Earth orientation file that covers it, or change [span].");
        }
        int first = 0;
        int end = 1;
        for (; end < all.size(); end++) {
            Day before = all.get(end - 1);
            Day after = all.get(end);
            boolean hole = after.mjd() != before.mjd() + 1;
            boolean leap = !hole && Math.abs(sampling.ut1MinusGps(after) - sampling.ut1MinusGps(before)) > 0.5;
            if (!hole && !leap) {
                continue;
            }
            if (sampling.epoch(before).plus(SLACK).isAfter(span.end())) {
                break;
            }
            boolean inSpan = sampling.epoch(after).plus(-SLACK).isAfter(span.start());
            // A disagreement on a new leap second puts every later day off by a second.
            if (leap
                    && (inSpan
                            || after.date()
                                    .isAfter(LeapSeconds.BUILT_IN.taiMinusUtc().lastKey()))) {
                throw new OptionException(
                        KEY,
                        file.name() + " and the table of leap seconds disagree on one before "
                                + after.date() + ": UT1-UTC goes from " + before.ut1MinusUtc() + " s to "
                                + after.ut1MinusUtc()
                                + " s. Check the file, or name the current Leap_Second.dat of the IERS as earth.leap-seconds.");
            }
            if (inSpan) {
                throw new OptionException(
                        KEY,
                        file.name() + " has no values between " + before.date() + " and " + after.date()
                                + ", but the job needs " + span + ". Name a file with a row for every day.");
            }
            first = end;
        }
        List<Day> run = all.subList(first, end);
        if (run.size() < POINTS) {
            throw new OptionException(
                    KEY,
                    file.name() + " has only the days " + sampling.describe(run) + " around " + span
                            + ", but interpolation needs " + POINTS + " in a row. Name a longer file.");
        }
        Span needed = span.widened(Epoch.DAY - SLACK);
        run.stream()
                .filter(day -> day.predicted() && needed.contains(sampling.epoch(day)))
                .findFirst()
                .ifPresent(day -> file.warn("The Earth orientation of " + day.date()
                        + " is a prediction. For precise orbits, name a newer file with measured values."));
        return new ObservedOrientation(file.name(), run, sampling);
    }

    @Override
    public void require(Epoch epoch) {
        if (!covered.contains(epoch)) {
            throw new InputException(
                    name + " covers " + sampling.describe(days) + " without a break, but the Earth's orientation"
                            + " is needed at " + epoch + ". Name a file that covers it as earth.orientation.");
        }
    }

    @Override
    public Parameters at(Epoch epoch) {
        // The window changes at the time of a row, where the polynomials on both sides meet.
        long mjd = sampling.mjdOfRowBefore(epoch);
        int first = (int) Math.max(0, Math.min(mjd - days.get(0).mjd() - 1, days.size() - POINTS));
        List<Day> window = days.subList(first, first + POINTS);
        double[] since = window.stream()
                .mapToDouble(day -> epoch.minus(sampling.epoch(day)))
                .toArray();
        return new Parameters(
                new Pole(
                        interpolate(window, since, day -> day.pole().x()),
                        interpolate(window, since, day -> day.pole().y())),
                interpolate(window, since, sampling::ut1MinusGps),
                interpolate(window, since, Day::dx),
                interpolate(window, since, Day::dy));
    }

    @Override
    public Parameters subDaily(Epoch epoch, TideArguments arguments) {
        double[] ocean = IersSeries.oceanTides(epoch);
        Pole libration = Libration.pole(arguments);
        return new Parameters(
                new Pole(ocean[0] + libration.x(), ocean[1] + libration.y()),
                ocean[2] + Libration.ut1(arguments),
                0,
                0);
    }

    /** Lagrange's formula, given the seconds since each day. */
    private static double interpolate(List<Day> window, double[] since, ToDoubleFunction<Day> quantity) {
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            double term = quantity.applyAsDouble(window.get(i));
            for (int j = 0; j < POINTS; j++) {
                term *= j == i ? 1 : since[j] / (since[j] - since[i]);
            }
            sum += term;
        }
        return sum;
    }

    /** When the rows hold: at that second of each UTC day. */
    private record Sampling(LeapSeconds leapSeconds, int secondOfDay) {
        /** Unlike UT1-UTC, this runs on through a leap second. */
        double ut1MinusGps(Day day) {
            return day.ut1MinusUtc() - leapSeconds.gpsMinusUtc(day.date());
        }

        Epoch epoch(Day day) {
            return leapSeconds.fromUtc(day.date(), secondOfDay);
        }

        long mjdOfRowBefore(Epoch epoch) {
            return epoch.plus(-leapSeconds.gpsMinusUtc(epoch.date()) - secondOfDay)
                    .mjd();
        }

        Span covered(List<Day> days) {
            return new Span(epoch(days.get(0)), epoch(days.get(days.size() - 1))).widened(SLACK);
        }

        String describe(List<Day> days) {
            return days.isEmpty()
                    ? "no day"
                    : days.get(0).date() + " to " + days.get(days.size() - 1).date() + " (" + secondOfDay / 3600
                            + " h UTC)";
        }
    }
}

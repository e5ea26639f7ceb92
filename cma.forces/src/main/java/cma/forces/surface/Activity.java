package cma.forces.surface;

import cma.api.earth.SpaceWeather;
import cma.api.time.Epoch;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.interpolation.LinearInterpolator;

/** Solar and geomagnetic indices as continuous functions of time. */
record Activity(
        ToDoubleFunction<Epoch> flux,
        ToDoubleFunction<Epoch> meanFlux,
        ToDoubleFunction<Epoch> ap,
        ToDoubleFunction<Epoch> kp) {
    /** The length in s of one value of ap and Kp. */
    static final double INTERVAL = 10_800;
    /** Bartels' table: ap for each third of Kp. */
    private static final double[] AP = {
        0, 2, 3, 4, 5, 6, 7, 9, 12, 15, 18, 22, 27, 32, 39, 48, 56, 67, 80, 94, 111, 132, 154, 179, 207, 236, 300, 400
    };

    static Activity constant(double flux, double ap) {
        double kp = new LinearInterpolator()
                .interpolate(
                        AP,
                        IntStream.range(0, AP.length).mapToDouble(i -> i / 3.0).toArray())
                .value(ap);
        return new Activity(epoch -> flux, epoch -> flux, epoch -> ap, epoch -> kp);
    }

    /** Each value holds at the middle of its interval. The seconds between GPS time and UTC do not matter here. */
    static Activity of(SpaceWeather weather) {
        List<SpaceWeather.Day> days = weather.days();
        Epoch start = Epoch.of(weather.first());
        return new Activity(
                line(start, Epoch.DAY, days.stream().map(SpaceWeather.Day::flux)),
                line(start, Epoch.DAY, days.stream().map(SpaceWeather.Day::meanFlux)),
                line(start, INTERVAL, days.stream().flatMap(day -> day.ap().stream())),
                line(start, INTERVAL, days.stream().flatMap(day -> day.kp().stream())));
    }

    /** Kp as DTM-2000 takes it: delayed by 3 hours at the poles and 6 at the equator (Bruinsma et al. 2003). */
    double delayedKp(Epoch epoch, double latitude) {
        return kp.applyAsDouble(epoch.plus(-INTERVAL * (2 - Math.abs(latitude) / (Math.PI / 2))));
    }

    /** The mean of an index at the times that lie from {@code first} to {@code last} intervals back. */
    static double before(ToDoubleFunction<Epoch> index, Epoch epoch, int first, int last) {
        double sum = 0;
        for (int i = first; i <= last; i++) {
            sum += index.applyAsDouble(epoch.plus(-i * INTERVAL));
        }
        return sum / (last - first + 1);
    }

    /** Within half a step of either end, the first or last value holds: it is that interval's own. */
    private static ToDoubleFunction<Epoch> line(Epoch start, double step, Stream<Double> series) {
        double[] values = series.mapToDouble(Double::doubleValue).toArray();
        return epoch -> {
            double place = Math.max(0, Math.min(values.length - 1, epoch.minus(start) / step - 0.5));
            int i = (int) place;
            return values[i] + (place - i) * (values[Math.min(i + 1, values.length - 1)] - values[i]);
        };
    }
}

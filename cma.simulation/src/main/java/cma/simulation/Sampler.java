package cma.simulation;

import cma.api.time.Epoch;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The epochs of one instrument from day to day, with its gaps and outliers. */
final class Sampler {

    /**
     * @param time in s since the start of the mission
     * @param recorded false in a gap, through which the noise goes on
     * @param outlier its error in sigmas; zero for a good sample
     */
    record Tick(Epoch epoch, double time, boolean recorded, double outlier) {}

    private final Sensor sensor;
    private final Epoch origin;
    private final SplittableRandom random;
    private final List<String> outliers = new ArrayList<>();
    private long count;

    Sampler(Sensor sensor, Epoch origin, SplittableRandom random) {
        this.sensor = sensor;
        this.origin = origin;
        this.random = random;
    }

    /** Those not yet given that are before the end. */
    List<Tick> until(Epoch end) {
        List<Tick> ticks = new ArrayList<>();
        for (; count * sensor.sampling() < end.minus(origin); count++) {
            double time = count * sensor.sampling();
            Epoch epoch = origin.plus(time);
            boolean recorded =
                    sensor.gaps().stream().noneMatch(gap -> time >= gap.start() && time < gap.start() + gap.duration());
            double outlier = 0;
            if (random.nextDouble() < sensor.outliers().fraction()) {
                outlier = (random.nextBoolean() ? 1 : -1) * sensor.outliers().sigmas();
                if (recorded) {
                    outliers.add(epoch.toString());
                }
            }
            ticks.add(new Tick(epoch, time, recorded, outlier));
        }
        return ticks;
    }

    /** The epochs of the outliers so far. */
    List<String> outliers() {
        return outliers;
    }
}

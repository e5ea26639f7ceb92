package cma.forces.accelerometer;

import cma.api.data.Accelerometry;
import cma.api.data.Attitude;
import cma.api.data.Firings;
import cma.api.screening.Exclusion;
import cma.api.screening.Outage;
import cma.api.time.Span;
import cma.api.time.Spans;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The screened accelerations and attitude of one satellite in one span. For use by one thread. */
final class Measurements {

    /** In seconds. A longer gap keeps its observations; a shorter one cuts the orbit, which is safer and costs little. */
    private static final double LONGEST_CUT = 1800;

    /** In m/s²: more than drag and radiation pressure on a satellite that measures gravity. */
    private static final double SURFACE_FORCES = 1e-6;

    /** In seconds: half the window of the producer's low-pass filter, which spreads a burn. */
    private static final double FILTER_REACH = 75;

    /** In samples: a firing this near to a gap may be lost in it, or be what is interpolated across it. */
    private static final int NEAR_GAP = 2;

    private final Accelerometer.Options options;
    private final Span span;
    private final SensorSeries accelerations;
    private final Optional<SensorSeries> attitude;
    private final Thrusters thrusters;
    private final List<Exclusion> exclusions = new ArrayList<>();
    private final List<Outage> outages = new ArrayList<>();

    Measurements(Accelerometer.Options options, Span span) {
        this.options = options;
        this.span = span;
        accelerations = SensorSeries.read(
                options.files(),
                span,
                file -> file.read(Accelerometry.class).samples(),
                Accelerometry.Sample::epoch,
                sample -> sample.linear().toArray());
        attitude = options.attitudeFiles()
                .map(files -> SensorSeries.read(
                        files,
                        span,
                        file -> file.read(Attitude.class).samples(),
                        Attitude.Sample::epoch,
                        sample -> components(sample.quaternion())));
        thrusters = Thrusters.read(options.thrusters(), span);
        if (options.gaps() == Accelerometer.Gaps.CUT) {
            options.thrusters().ifPresent(files -> SensorWarnings.firings(files, span));
            SensorWarnings.gaps(options.files(), accelerations, "accelerometer", span);
            attitude.ifPresent(
                    series -> SensorWarnings.gaps(options.attitudeFiles().orElseThrow(), series, "attitude", span));
        }
        cutAtManoeuvres();
        SensorWarnings.suspects(options.files(), span);
        // Without a list of firings, none can be ruled out.
        accelerations.gaps().forEach(gap -> {
            Span near = gap.widened(NEAR_GAP * accelerations.step());
            bridge(
                    accelerations,
                    "accelerometer",
                    gap,
                    thrusters.know(gap) && thrusters.during(near).isEmpty());
        });
        attitude.ifPresent(series -> series.gaps().forEach(gap -> bridge(series, "attitude", gap, true)));
        if (!accelerations.isEmpty()) {
            screenSpikes();
        }
    }

    List<Exclusion> exclusions() {
        return List.copyOf(exclusions);
    }

    /** Each fills whole pieces, and the force is zero in it. */
    List<Outage> outages() {
        return List.copyOf(outages);
    }

    /**
     * Writes the nine products of an axis' direction with an axis' measurement, and then the three directions.
     *
     * @param t seconds since the start of the span, outside the outages
     */
    void signals(double t, double[] signals) {
        int record = accelerations.before(t);
        // Beyond the data's ends the last value holds, since a slope would magnify its noise.
        double share = Math.max(0, Math.min(1, accelerations.share(record, t)));
        double[] axes = attitude.map(series -> axes(series, t)).orElseGet(() -> axes(1, 0, 0, 0));
        for (int j = 0; j < 3; j++) {
            double measured = (1 - share) * accelerations.values(record)[j]
                    + share * accelerations.values(record + 1)[j];
            for (int i = 0; i < 3; i++) {
                for (int c = 0; c < 3; c++) {
                    signals[3 * MeasuredForce.scaleSignal(i, j) + c] = measured * axes[3 * i + c];
                }
            }
        }
        System.arraycopy(axes, 0, signals, 3 * MeasuredForce.biasSignal(0), axes.length);
    }

    private void bridge(SensorSeries series, String sensor, Span gap, boolean smooth) {
        exclude(sensor, series.clipped(gap), "gap");
        if ((smooth || options.gaps() == Accelerometer.Gaps.CUT)
                && !series.isEmpty()
                && gap.duration() <= options.longestGap()) {
            return;
        }
        String cause = "gap of the " + sensor;
        outages.add(
                gap.duration() > LONGEST_CUT
                        ? new Outage(wholePieces(gap), SURFACE_FORCES, cause)
                        : Outage.cut(wholePieces(gap), cause));
    }

    private void cutAtManoeuvres() {
        List<Span> burns = thrusters.firings().stream()
                .filter(Firings.Firing::manoeuvre)
                .map(firing -> Thrusters.burn(firing).widened(FILTER_REACH))
                .filter(span::overlaps)
                .toList();
        for (Span burn : Spans.union(burns)) {
            exclude("accelerometer", wholePieces(burn), "orbit manoeuvre");
            outages.add(Outage.cut(wholePieces(burn), "orbit manoeuvre"));
        }
        if (options.thrusters().isPresent()
                && options.thrusters().get().covering(span).isEmpty()) {
            exclude("thrusters", span, "gap");
        }
    }

    private void screenSpikes() {
        boolean remove = options.spikes() == Accelerometer.Spikes.REMOVE;
        List<SpikeFilter.Removal> spikes = new SpikeFilter(accelerations, thrusters)
                .run(remove).stream()
                        .filter(spike -> spike.span().overlaps(span))
                        .toList();
        if (!remove) {
            SensorWarnings.spikes(
                    options.files(),
                    spikes.stream().map(SpikeFilter.Removal::span).toList());
            return;
        }
        for (SpikeFilter.Removal spike : spikes) {
            exclude("accelerometer", spike.span(), spike.certain() ? "spike" : "spike or firing");
            if (!spike.certain()) {
                outages.add(Outage.cut(wholePieces(spike.span().widened(accelerations.step())), "spike or firing"));
            }
        }
    }

    private void exclude(String sensor, Span stretch, String reason) {
        exclusions.add(
                new Exclusion(sensor + " of " + options.satellite(), stretch, Exclusion.Treatment.BRIDGED, reason));
    }

    private Span wholePieces(Span stretch) {
        return Spans.intersection(LegendrePieces.around(stretch, (int) options.piece()), span);
    }

    private static double[] components(Attitude.Quaternion q) {
        return new double[] {q.q0(), q.q1(), q.q2(), q.q3()};
    }

    private static double[] axes(SensorSeries series, double t) {
        int record = series.before(t);
        double[] p = series.values(record);
        double[] q = series.values(record + 1);
        double share = series.share(record, t);
        // q and −q are one attitude.
        double next = Math.copySign(1, p[0] * q[0] + p[1] * q[1] + p[2] * q[2] + p[3] * q[3]) * share;
        double own = 1 - share;
        return axes(
                own * p[0] + next * q[0], own * p[1] + next * q[1], own * p[2] + next * q[2], own * p[3] + next * q[3]);
    }

    /** The science frame's x, y and z in the celestial frame, from a quaternion of any length. */
    private static double[] axes(double w, double x, double y, double z) {
        double s = 2 / (w * w + x * x + y * y + z * z);
        return new double[] {
            1 - s * (y * y + z * z),
            s * (x * y + w * z),
            s * (x * z - w * y),
            s * (x * y - w * z),
            1 - s * (x * x + z * z),
            s * (y * z + w * x),
            s * (x * z + w * y),
            s * (y * z - w * x),
            1 - s * (x * x + y * y)
        };
    }
}

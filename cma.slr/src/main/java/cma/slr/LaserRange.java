package cma.slr;

import cma.api.earth.Earth;
import cma.api.laser.NormalPoints;
import cma.api.observation.Observable;
import cma.api.observation.ObservableType;
import cma.api.observation.Observations;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.time.Span;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Satellite laser ranging. */
@Component
@ServiceName("laser-range")
@Help("Laser ranges from ground stations to one satellite")
public final class LaserRange implements ObservableType<LaserOptions> {
    @Override
    public Observable create(LaserOptions options, Earth earth) {
        options.check();
        return new Table(options, earth);
    }

    private static final class Table implements Observable {
        private final LaserOptions options;
        private final Earth earth;

        /** Each pass loads an arc several times, and its first orbit and its stations' tides are dear. */
        private final Map<Span, SoftReference<LaserSeries>> arcs = new ConcurrentHashMap<>();

        private @Nullable PointSelection selection;

        Table(LaserOptions options, Earth earth) {
            this.options = options;
            this.earth = earth;
        }

        @Override
        public List<String> satellites() {
            return List.of(options.satellite());
        }

        @Override
        public List<String> components() {
            return List.of("range");
        }

        @Override
        public String unit() {
            return "m";
        }

        @Override
        public boolean isTrackedFromGround() {
            return true;
        }

        @Override
        public boolean hasSharedParameters() {
            return options.biases() == LaserOptions.Biases.SHARED
                    || options.coordinates().isPresent();
        }

        @Override
        public Observations load(Span span) {
            SoftReference<LaserSeries> kept = arcs.get(span);
            LaserSeries series = kept == null ? null : kept.get();
            if (series == null) {
                series = read(span);
                arcs.put(span, new SoftReference<>(series));
            }
            return series;
        }

        private LaserSeries read(Span span) {
            List<NormalPoints.Pass> passes = selection(span).passes(span);
            List<NormalPoint> points = selection(span).points(passes, span);
            Stream<String> names = Stream.concat(
                    Stream.of(options.target().orElse(options.satellite()), options.satellite()),
                    passes.stream().flatMap(pass -> Stream.of(pass.target(), pass.ilrsId())));
            StartOrbit start = new StartOrbit(options, names, points, span, earth);
            return new LaserSeries(
                    options, options.minElevation() > 0 ? start.above(options.minElevation()) : points, start, earth);
        }

        private synchronized PointSelection selection(Span span) {
            if (selection == null) {
                selection = new PointSelection(options, span, earth);
            }
            return selection;
        }
    }
}

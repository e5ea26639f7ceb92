package cma.observables;

import cma.api.data.InputFiles;
import cma.api.data.Ranging;
import cma.api.earth.Earth;
import cma.api.observation.Equation;
import cma.api.observation.Observable;
import cma.api.observation.ObservableType;
import cma.api.observation.Observations;
import cma.api.observation.Weights;
import cma.api.orbit.Orbits;
import cma.api.orbit.State;
import cma.api.service.Help;
import cma.api.service.OptionException;
import cma.api.service.Positive;
import cma.api.service.ServiceName;
import cma.api.service.Unit;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** The rate of the distance between two satellites (Beutler et al. 2010a, section 3.12). */
@Component
@ServiceName("range-rate")
@Help("Inter-satellite range-rate, with the files' light-time and antenna corrections added")
public final class RangeRate implements ObservableType<RangeRate.Options> {

    public record Options(
            @Help("The job's names of the two satellites") List<String> satellites,
            @Help("Ranging files, such as KBR1B") InputFiles files,

            @Help("Use one epoch in each such interval; all by default") @Unit("s") @Positive
            Optional<Double> sampling,

            @Help("Sigma of one value; needed unless the table is a control") @Unit("m/s") @Positive
            Optional<Double> sigma) {}

    @Override
    public Observable create(Options options, Earth earth) {
        if (options.satellites().size() != 2 || Set.copyOf(options.satellites()).size() != 2) {
            throw new OptionException(
                    "satellites", "needs the names of two different satellites, but has " + options.satellites());
        }
        return new Observable() {
            @Override
            public List<String> satellites() {
                return options.satellites();
            }

            @Override
            public List<String> components() {
                return List.of("range-rate");
            }

            @Override
            public String unit() {
                return "m/s";
            }

            @Override
            public Observations load(Span span) {
                Ranging joined = new Ranging(options.files().covering(span).stream()
                        .flatMap(file -> file.read(Ranging.class).samples().stream())
                        .filter(sample -> span.contains(sample.epoch()))
                        .toList());
                return new Series(
                        Sampling.thin(joined.samples(), Ranging.Sample::epoch, span, options.sampling()), options);
            }
        };
    }

    private static final class Series implements Observations {
        private final List<Ranging.Sample> samples;
        private final List<Epoch> epochs;
        private final Options options;

        Series(List<Ranging.Sample> samples, Options options) {
            this.samples = samples;
            this.options = options;
            epochs = samples.stream().map(Ranging.Sample::epoch).toList();
        }

        @Override
        public List<Epoch> epochs() {
            return epochs;
        }

        @Override
        public void linearize(int index, Orbits orbits, Equation equation) {
            Epoch epoch = epochs.get(index);
            State first = orbits.state(options.satellites().get(0), epoch);
            State second = orbits.state(options.satellites().get(1), epoch);
            Vector3D baseline = second.position().subtract(first.position());
            Vector3D velocity = second.velocity().subtract(first.velocity());
            Vector3D direction = baseline.normalize();
            double rate = velocity.dotProduct(direction);
            Vector3D turning = velocity.subtract(rate, direction).scalarMultiply(1 / baseline.getNorm());
            equation.residual(0, samples.get(index).corrected().rate() - rate);
            equation.partial(0, options.satellites().get(0), epoch, turning.negate(), direction.negate());
            equation.partial(0, options.satellites().get(1), epoch, turning, direction);
        }

        @Override
        public Weights weights() {
            return Weights.ofSigma(
                    options.sigma()
                            .orElseThrow(() -> new OptionException(
                                    "sigma",
                                    "is missing. Add one, such as sigma = \"0.3 um/s\", or set control = true.")),
                    1);
        }
    }
}

package cma.simulation;

import cma.api.data.Ranging;
import cma.api.orbit.State;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.Unit;
import cma.api.service.Within;
import cma.api.time.Epoch;
import cma.numerics.dynamics.Trajectories;
import cma.numerics.filters.CrnFilter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The ranging of one pair, day after day. Only the noise passes the CRN filter, whose gain is within 4e-7 of one up to
 * 18 mHz, which is degree 100.
 */
public final class Ranger {

    private static final double USUAL_RATE_NOISE = 0.2e-6;
    /** In s, for the range acceleration by differences of the rate. */
    private static final double STEP = 0.1;

    public record Options(
            @Help("Spacing of the ranges, in whole seconds") @Default("5 s") @Unit("s") @Within(min = 1)
            double sampling,

            @Help("Sigma of the raw ranges at 10 Hz, which pass the CRN filter") @Unit("m") @Within(min = 0)
            Optional<Double> rangeNoise,

            @Help("Sigma of the range-rate, unfiltered; 0.2 um/s if range-noise is left out too")
            @Unit("m/s")
            @Within(min = 0)
            Optional<Double> rateNoise,

            @Help("Correlation of the noise in time") @Default("{}")
            Colour colour,

            @Help("Of the range, until the first phase break or gap") @Default("0 m") @Unit("m")
            double bias,

            @Help("Times since the start of the span at which the bias changes")
            @Default("[]")
            @Unit("s")
            @Within(min = 0)
            List<Double> phaseBreaks,

            @Help("Sigma of the change of the bias at a phase break or gap") @Default("1 m") @Unit("m") @Within(min = 0)
            double jump,

            @Help(
                    "Angle between each antenna and the line of sight, through which the star camera's noise reaches the ranges")
            @Default("0.002 rad")
            @Unit("rad")
            @Within(min = 0, max = 0.1)
            double antennaMisalignment,

            @Help("Times without ranges") @Default("[]") List<Gap> gaps,
            @Help("Wrong samples") @Default("{}") Outliers outliers)
            implements Sensor {

        /** The spacing of the values that have the colour, in s. */
        double noiseSampling() {
            return rangeNoise.isPresent() ? 1 / FilteredNoise.FILTER.rate() : sampling;
        }
    }

    private final List<String> pair;
    private final Options options;
    private final Sampler sampler;
    private final Supplier<Ranging.Range> noise;
    private final Ranging.Range sigma;
    private final SplittableRandom jumps;
    private final Map<String, Double> biases = new LinkedHashMap<>();
    private final Map<String, Vector3D> centres = new LinkedHashMap<>();
    private double bias;
    private double previous = Double.NaN;

    Ranger(List<String> pair, Options options, Noise source, Epoch origin) {
        this.pair = pair;
        this.options = options;
        sampler = new Sampler(options, origin, source.random("outliers of " + pair));
        jumps = source.random("biases of " + pair);
        bias = options.bias();
        double size = options.rangeNoise().or(options::rateNoise).orElse(USUAL_RATE_NOISE);
        DoubleSupplier raw = source.coloured("ranging of " + pair, size, options.colour(), options.noiseSampling());
        double step = options.sampling();
        if (options.rangeNoise().isPresent()) {
            CrnFilter filter = FilteredNoise.FILTER;
            noise = new FilteredNoise(raw, step);
            sigma = new Ranging.Range(
                    size / filter.noiseReduction(0), size / filter.noiseReduction(1), size / filter.noiseReduction(2));
        } else {
            noise = summed(raw, step);
            sigma = new Ranging.Range(size * step, size, size / step);
        }
    }

    /** The range's error is the sum of the rate's, so that range differences are as noisy as the rate. */
    private static Supplier<Ranging.Range> summed(DoubleSupplier rates, double step) {
        Ranging.Range[] last = {new Ranging.Range(0, rates.getAsDouble(), 0)};
        return () -> {
            double rate = rates.getAsDouble();
            last[0] = new Ranging.Range(last[0].value() + step * rate, rate, (rate - last[0].rate()) / step);
            return last[0];
        };
    }

    /** @param attitudes of the satellites; without them the ranges are those between the centres of mass */
    Ranging measure(Trajectories orbits, Map<String, StarCamera.Day> attitudes) {
        Optional<AntennaCorrection> antennas = antennas(orbits, attitudes);
        List<Ranging.Sample> samples = new ArrayList<>();
        for (Sampler.Tick tick : sampler.until(orbits.span().end())) {
            Ranging.Range error = noise.get();
            if (!tick.recorded()) {
                continue;
            }
            boolean broken = tick.time() - previous > options.sampling()
                    || options.phaseBreaks().stream().anyMatch(time -> previous < time && time <= tick.time());
            if (broken) {
                bias += options.jump() * jumps.nextGaussian();
            }
            if (broken || biases.isEmpty()) {
                biases.put(tick.epoch().toString(), bias);
            }
            previous = tick.time();
            Ranging.Range fault = new Ranging.Range(
                    bias + tick.outlier() * sigma.value(),
                    tick.outlier() * sigma.rate(),
                    tick.outlier() * sigma.acceleration());
            samples.add(new Ranging.Sample(
                    tick.epoch(),
                    exact(orbits, tick.epoch())
                            .plus(error.plus(fault))
                            .minus(antennas.map(term -> term.truth(tick.epoch()))
                                    .orElse(Ranging.Range.ZERO)),
                    Ranging.Range.ZERO,
                    antennas.map(term -> term.measured(tick.epoch())).orElse(Ranging.Range.ZERO),
                    broken ? 1 : 0));
        }
        return new Ranging(samples);
    }

    private Optional<AntennaCorrection> antennas(Trajectories orbits, Map<String, StarCamera.Day> attitudes) {
        List<StarCamera.Day> days = pair.stream()
                .flatMap(name -> Stream.ofNullable(attitudes.get(name)))
                .toList();
        if (days.isEmpty() || days.get(0).truth().isEmpty()) {
            return Optional.empty();
        }
        pair.forEach(name -> centres.computeIfAbsent(
                name,
                first -> AntennaCorrection.centre(orbits, pair, pair.indexOf(name), options.antennaMisalignment())));
        return Optional.of(new AntennaCorrection(orbits, pair, List.copyOf(centres.values()), days));
    }

    Map<String, Object> truth() {
        Map<String, Object> truth = new TreeMap<>(Map.of("biases", biases, "outliers", sampler.outliers()));
        if (!centres.isEmpty()) {
            Map<String, Object> vectors = new LinkedHashMap<>();
            centres.forEach((name, centre) -> vectors.put(name, List.of(centre.getX(), centre.getY(), centre.getZ())));
            truth.put("antenna-centres", vectors);
        }
        return truth;
    }

    private Ranging.Range exact(Trajectories orbits, Epoch epoch) {
        // One-sided and of second order, so that it stays within the day.
        double step = orbits.span().contains(epoch.plus(2 * STEP)) ? STEP : -STEP;
        double range = orbits.state(pair.get(1), epoch)
                .position()
                .distance(orbits.state(pair.get(0), epoch).position());
        double rate = rate(orbits, epoch);
        return new Ranging.Range(
                range,
                rate,
                (4 * rate(orbits, epoch.plus(step)) - 3 * rate - rate(orbits, epoch.plus(2 * step))) / (2 * step));
    }

    private double rate(Trajectories orbits, Epoch epoch) {
        State first = orbits.state(pair.get(0), epoch);
        State second = orbits.state(pair.get(1), epoch);
        return second.velocity()
                .subtract(first.velocity())
                .dotProduct(second.position().subtract(first.position()).normalize());
    }
}

package cma.api.report;

import cma.api.estimation.ArcFit;
import cma.api.estimation.Owner;
import cma.api.estimation.Residuals;
import cma.api.estimation.Sightings;
import cma.api.observation.Sighting;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * How the points of one ground station fit. Values are in the SI unit of the table, and NaN where there is none.
 *
 * @param points all of them, the rejected ones too
 * @param mean like the RMS, of the used points, and after the bias if one was estimated
 * @param median of all points, so that it shows how far off a rejected station is
 * @param bias the weighted mean of its estimates, if there are several
 * @param longitude in radians from −π to π
 * @param latitude geodetic, in radians
 */
public record StationStatistics(
        String station,
        int points,
        int rejected,
        double mean,
        double rms,
        double median,
        double bias,
        double biasSigma,
        double longitude,
        double latitude) {

    /** The stations of some tables of one unit, in the order of their names, each over all those tables and all arcs. */
    public static List<StationStatistics> of(RunResult run, Collection<String> tables) {
        Map<String, Sums> stations = new TreeMap<>();
        for (ArcFit fit : run.fits()) {
            for (String table : tables) {
                List<Sighting> sightings = Sightings.of(fit, table);
                Residuals residuals = fit.residuals().get(table);
                if (residuals == null || sightings.isEmpty()) {
                    continue;
                }
                Map<String, Sums> used = new HashMap<>();
                for (int i = 0; i < sightings.size(); i++) {
                    Sighting place = sightings.get(i);
                    String station = residuals.labels().get(i);
                    Sums sums = stations.computeIfAbsent(station, name -> new Sums(place));
                    sums.all.add(residuals.values()[0][i]);
                    if (!residuals.rejected()[i]) {
                        sums.used.add(residuals.values()[0][i]);
                        used.put(station, sums);
                    }
                }
                if (!run.controls().contains(table)) {
                    used.forEach((station, sums) -> sums.addBiases(run, fit, table, station));
                }
            }
        }
        return stations.entrySet().stream()
                .map(station -> station.getValue().statistics(station.getKey()))
                .toList();
    }

    private static final class Sums {

        private record Estimate(double value, double sigma) {}

        private final Sighting place;
        private final DoubleStream.Builder all = DoubleStream.builder();
        private final DoubleStream.Builder used = DoubleStream.builder();

        /** By parameter, so that a shared one counts once. */
        private final Map<Object, Estimate> biases = new LinkedHashMap<>();

        Sums(Sighting place) {
            this.place = place;
        }

        void addBiases(RunResult run, ArcFit fit, String table, String station) {
            fit.parameters().stream()
                    .filter(bias -> bias.owner().equals(Owner.ofTable(table))
                            && bias.name().startsWith(station + " "))
                    .forEach(bias -> biases.put(bias, new Estimate(bias.value(), bias.error())));
            run.shared().parameters().stream()
                    .filter(bias -> Sightings.isBias(fit, table, station, bias.parameter()))
                    .forEach(bias -> biases.put(bias.parameter(), new Estimate(bias.value(), bias.sigma())));
        }

        StationStatistics statistics(String station) {
            double[] every = all.build().sorted().toArray();
            double[] kept = used.build().toArray();
            Estimate bias = bias();
            return new StationStatistics(
                    station,
                    every.length,
                    every.length - kept.length,
                    DoubleStream.of(kept).average().orElse(Double.NaN),
                    Math.sqrt(DoubleStream.of(kept).map(v -> v * v).average().orElse(Double.NaN)),
                    (every[(every.length - 1) / 2] + every[every.length / 2]) / 2,
                    bias.value(),
                    bias.sigma(),
                    Math.IEEEremainder(place.longitude(), 2 * Math.PI),
                    place.latitude());
        }

        /** Without sigmas, the estimates count alike. */
        private Estimate bias() {
            boolean weighted = biases.values().stream().allMatch(bias -> bias.sigma() > 0);
            double weights = 0;
            double sum = 0;
            for (Estimate bias : biases.values()) {
                double weight = weighted ? 1 / (bias.sigma() * bias.sigma()) : 1;
                weights += weight;
                sum += weight * bias.value();
            }
            return new Estimate(sum / weights, weighted && weights > 0 ? 1 / Math.sqrt(weights) : Double.NaN);
        }
    }
}

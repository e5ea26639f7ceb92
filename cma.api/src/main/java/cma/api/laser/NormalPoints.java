package cma.api.laser;

import cma.api.data.TimeSeries;
import cma.api.time.Epoch;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Laser ranges, pass by pass. A file may hold several targets. */
public record NormalPoints(List<Pass> passes) implements TimeSeries {

    /** What the epoch of a range is the time of. */
    public enum Event {
        TRANSMIT,
        BOUNCE,
        RECEIVE
    }

    /**
     * @param pressure in Pa
     * @param temperature in K
     * @param humidity relative, from 0 to 1
     */
    public record Weather(double pressure, double temperature, double humidity) {}

    /**
     * @param flight the time up and down in seconds, with the system's delay taken off
     * @param wavelength of the pulse that was sent
     * @param weather at that time, from the records of its pass
     */
    public record Point(Epoch epoch, Event event, double flight, double wavelength, Optional<Weather> weather) {}

    /**
     * @param station the four digits of its pad, such as {@code 7090}
     * @param stationName as the file has it, such as {@code YARL}
     * @param occupation eight digits: pad, system and occupancy
     * @param target its name in lower case, such as {@code lageos1}
     * @param ilrsId seven digits from its launch, such as {@code 7603901}
     * @param troposphereApplied whether that delay is already taken off the ranges
     * @param centreOfMassApplied whether they already go to the target's centre of mass
     * @param delayApplied what the file says of the system's delay; some stations deny it, and have applied it all the same
     */
    public record Pass(
            String station,
            String stationName,
            String occupation,
            String target,
            String ilrsId,
            boolean troposphereApplied,
            boolean centreOfMassApplied,
            List<Point> points,
            boolean delayApplied) {

        /** With the system's delay applied. */
        public Pass(
                String station,
                String stationName,
                String occupation,
                String target,
                String ilrsId,
                boolean troposphereApplied,
                boolean centreOfMassApplied,
                List<Point> points) {
            this(
                    station,
                    stationName,
                    occupation,
                    target,
                    ilrsId,
                    troposphereApplied,
                    centreOfMassApplied,
                    points,
                    true);
        }
    }

    /** In the order of the alphabet. */
    public List<String> targets() {
        return passes.stream().map(Pass::target).distinct().sorted().toList();
    }

    @Override
    public List<Epoch> epochs() {
        return passes.stream()
                .flatMap(pass -> pass.points().stream())
                .map(Point::epoch)
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = summary("laser ranges");
        summary.keySet().removeAll(List.of("sampling-seconds", "gaps"));
        summary.put(
                "records",
                passes.stream().mapToInt(pass -> pass.points().size()).sum());
        List<String> targets = targets();
        summary.put(targets.size() == 1 ? "satellite" : "satellites", targets.size() == 1 ? targets.get(0) : targets);
        summary.put("passes", passes.size());
        summary.put(
                "stations",
                passes.stream().map(Pass::station).distinct().sorted().toList());
        List<String> delayed = passes.stream()
                .filter(pass -> !pass.delayApplied())
                .map(Pass::station)
                .distinct()
                .sorted()
                .toList();
        if (!delayed.isEmpty()) {
            summary.put("delay-flagged-unapplied", delayed);
        }
        return summary;
    }
}

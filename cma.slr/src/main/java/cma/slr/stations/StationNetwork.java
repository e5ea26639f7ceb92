package cma.slr.stations;

import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.laser.OceanLoading;
import cma.api.laser.StationCatalogue;
import cma.api.laser.StationCatalogue.Eccentricity;
import cma.api.laser.StationCatalogue.PostSeismic;
import cma.api.laser.StationCatalogue.Site;
import cma.api.laser.StationCatalogue.Solution;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The stations of a table's files. Its warnings name no table or time, so each is shown once for a job. Safe for all
 * threads.
 */
public final class StationNetwork {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,_]+");

    private final InputFile coordinates;
    private final InputFile eccentricityFile;
    private final Optional<InputFile> loadingFile;
    private final Earth earth;
    private final List<Site> sites;
    private final List<OceanLoading.Site> loadingSites;
    private final Optional<StationTides> tides;
    private final Map<String, List<Solution>> solutions;
    private final Map<String, List<Eccentricity>> eccentricities;
    private final Map<String, List<PostSeismic>> postSeismic;

    /**
     * A telescope during one pass.
     *
     * @param position of its reference point, Earth-fixed and without tides
     * @param displacement by all tides
     */
    public record Telescope(Vector3D position, LocalFrame frame, Function<Epoch, Vector3D> displacement) {}

    /** @param tides whether the solid Earth tide and the pole tide move the stations */
    public StationNetwork(
            InputFile coordinates,
            Optional<InputFile> eccentricityFile,
            Optional<InputFile> postSeismicFile,
            Optional<InputFile> loadingFile,
            boolean tides,
            Earth earth) {
        this.coordinates = coordinates;
        this.eccentricityFile = eccentricityFile.orElse(coordinates);
        this.loadingFile = loadingFile;
        this.earth = earth;
        this.tides = tides ? Optional.of(new StationTides(earth)) : Optional.empty();
        solutions = byStation(
                entries("stations", coordinates, StationCatalogue::solutions, "station coordinates"),
                Solution::station);
        StationCatalogue own = coordinates.read(StationCatalogue.class);
        sites = own.sites();
        loadingSites =
                loadingFile.map(file -> file.read(OceanLoading.class).sites()).orElse(List.of());
        eccentricities = byStation(
                eccentricityFile
                        .map(file ->
                                entries("eccentricities", file, StationCatalogue::eccentricities, "eccentricities"))
                        .orElse(own.eccentricities()),
                Eccentricity::station);
        postSeismic = byStation(
                postSeismicFile
                        .map(file -> entries("post-seismic", file, StationCatalogue::postSeismic, "post-seismic terms"))
                        .orElse(own.postSeismic()),
                PostSeismic::station);
    }

    /** @throws OptionException if the file is another kind of SINEX file */
    static <T> List<T> entries(String key, InputFile file, Function<StationCatalogue, List<T>> list, String what) {
        StationCatalogue catalogue = file.read(StationCatalogue.class);
        if (list.apply(catalogue).isEmpty()) {
            throw new OptionException(
                    key,
                    file.name() + " holds no " + what + ", but "
                            + catalogue.summary().get("content") + ". Name a file that does.");
        }
        return list.apply(catalogue);
    }

    private static <T> Map<String, List<T>> byStation(List<T> entries, Function<T, String> station) {
        return entries.stream().collect(Collectors.groupingBy(station));
    }

    public boolean has(String station) {
        return solutions.containsKey(station);
    }

    /**
     * Empty, with a warning, for a station without coordinates.
     *
     * @param occupation eight digits, which tell the systems on one pad apart
     */
    public Optional<Telescope> telescope(String station, String occupation, Epoch epoch) {
        List<Solution> known = solutions.get(station);
        if (known == null) {
            coordinates.warn("Station " + station
                    + " has no coordinates, so its ranges are left out. A newer file may have it.");
            return Optional.empty();
        }
        List<Eccentricity> current = eccentricities.getOrDefault(station, List.of()).stream()
                .filter(entry -> entry.validity().contains(epoch))
                .sorted(Comparator.comparing(entry -> !entry.occupation().equals(occupation)))
                .toList();
        Solution solution = solution(known, current.stream().findFirst().map(Eccentricity::point), epoch);
        Vector3D marker = solution.position().add(epoch.minus(solution.epoch()), solution.velocity());
        LocalFrame frame = LocalFrame.at(marker);
        Vector3D position = marker.add(frame.toEarthFixed(afterEarthquakes(solution, epoch)))
                .add(eccentricity(solution, current, frame));
        Function<Epoch, Vector3D> loading = loadingFile
                .flatMap(file -> loadingSite(file, solution))
                .map(site -> StationTides.loading(site, position, epoch, earth))
                .orElse(at -> Vector3D.ZERO);
        return Optional.of(new Telescope(
                position,
                LocalFrame.at(position),
                at -> tides.map(body -> body.solid(position, at).add(body.pole(position, at)))
                        .orElse(Vector3D.ZERO)
                        .add(loading.apply(at))));
    }

    /** The valid one, at the marker that the eccentricity starts from; or else the last before the epoch, or the first. */
    private Solution solution(List<Solution> known, Optional<String> point, Epoch epoch) {
        Solution best = Collections.max(
                known,
                Comparator.comparing((Solution one) -> one.validity().contains(epoch))
                        .thenComparing(one -> point.equals(Optional.of(one.point())))
                        .thenComparing(one -> !one.validity().start().isAfter(epoch))
                        .thenComparingDouble(
                                one -> -Math.abs(epoch.minus(one.validity().start()))));
        if (!best.validity().contains(epoch)) {
            coordinates.warn(
                    "Station " + best.station()
                            + " has ranges outside the times of its solutions, so the nearest one is carried on with its velocity.");
        }
        return best;
    }

    /** Up, north and east (Altamimi et al. 2016). */
    private Vector3D afterEarthquakes(Solution solution, Epoch epoch) {
        Vector3D sum = Vector3D.ZERO;
        for (PostSeismic term : postSeismic.getOrDefault(solution.station(), List.of())) {
            double age = epoch.minus(term.earthquake()) / term.relaxation();
            if (age > 0 && term.point().equals(solution.point())) {
                sum = sum.add(term.logarithmic() ? Math.log1p(age) : -Math.expm1(-age), term.amplitude());
            }
        }
        return sum;
    }

    private Vector3D eccentricity(Solution solution, List<Eccentricity> current, LocalFrame frame) {
        for (Eccentricity entry : current) {
            if (entry.point().equals(solution.point())) {
                return entry.local() ? frame.toEarthFixed(entry.offset()) : entry.offset();
            }
        }
        eccentricityFile.warn(
                eccentricities.isEmpty()
                        ? "It has no eccentricities, so each telescope is taken to be at its marker, though some are 3 m"
                                + " from it. Name the ILRS's ecc_une.snx under eccentricities."
                        : "Station " + solution.station()
                                + " has no eccentricity, so its telescope is taken to be at its marker.");
        return Vector3D.ZERO;
    }

    /** By DOMES number, or by the digits of the pad. */
    private Optional<OceanLoading.Site> loadingSite(InputFile file, Solution solution) {
        List<String> names = Stream.concat(
                        sites.stream()
                                .filter(site -> site.station().equals(solution.station())
                                        && site.point().equals(solution.point()))
                                .map(Site::domes),
                        Stream.of(solution.station()))
                .toList();
        Optional<OceanLoading.Site> found = loadingSites.stream()
                .filter(site -> names.stream().anyMatch(name -> isWordOf(name, site.name())))
                .findFirst();
        if (found.isEmpty()) {
            file.warn("Station " + solution.station() + " has no ocean loading, and is used without.");
        }
        return found;
    }

    private static boolean isWordOf(String word, String line) {
        return line.contains(word) && SEPARATORS.splitAsStream(line).anyMatch(word::equals);
    }
}

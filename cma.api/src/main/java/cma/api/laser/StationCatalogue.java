package cma.api.laser;

import cma.api.data.Dataset;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** What a SINEX file says of stations. Each kind of file fills some of the lists. A station is named by its pad's four digits. */
public record StationCatalogue(
        List<Site> sites,
        List<Solution> solutions,
        List<Eccentricity> eccentricities,
        List<PostSeismic> postSeismic,
        List<Handling> handling)
        implements Dataset {

    /** @param point tells the markers of one pad apart, such as {@code A} */
    public record Site(String station, String point, String domes, String description) {}

    /** An open end lies far in the past or future. Position and velocity (m/s) are Earth-fixed, at the epoch. */
    public record Solution(
            String station, String point, Span validity, Epoch epoch, Vector3D position, Vector3D velocity) {}

    /**
     * From the marker to the telescope's reference point.
     *
     * @param occupation eight digits, or empty
     * @param local whether the offset is up, north and east, and not Earth-fixed
     */
    public record Eccentricity(
            String station, String point, String occupation, Span validity, boolean local, Vector3D offset) {}

    /**
     * amplitude · log(1 + t/τ) or amplitude · (1 − exp(−t/τ)) after an earthquake (Altamimi et al. 2016).
     *
     * @param amplitude up, north and east
     * @param relaxation τ in seconds
     */
    public record PostSeismic(
            String station,
            String point,
            Epoch earthquake,
            boolean logarithmic,
            Vector3D amplitude,
            double relaxation) {}

    /** What the ILRS's data handling file asks for. */
    public enum Action {
        /** Leave the data out. */
        DELETE,
        /** Take the value in m off the one-way range. */
        RANGE_BIAS,
        /** Take the value in s, with its drift in s/s from the middle of the validity, off the epoch. */
        TIME_BIAS,
        /** Take the value in Pa off the pressure. */
        PRESSURE_BIAS,
        /** Estimate a range bias. */
        ESTIMATE
    }

    /**
     * @param target the file's code of a satellite, such as {@code 51} for LAGEOS-1; empty for all
     * @param band the whole hundreds of nm of the wavelength that it is for, such as 5 for green; 0 for all
     */
    public record Handling(
            String station, String target, Span validity, Action action, double value, double drift, int band) {

        /** For all wavelengths. */
        public Handling(String station, String target, Span validity, Action action, double value, double drift) {
            this(station, target, validity, action, value, drift, 0);
        }

        public boolean coversWavelength(double wavelength) {
            return band == 0 || band == (int) (wavelength * 1e7);
        }
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put(
                "content",
                !solutions.isEmpty()
                        ? "station coordinates"
                        : !eccentricities.isEmpty()
                                ? "station eccentricities"
                                : !postSeismic.isEmpty() ? "post-seismic terms" : "data handling");
        summary.put("sites", sites.size());
        summary.put("solutions", solutions.size());
        summary.put("eccentricities", eccentricities.size());
        summary.put("post-seismic", postSeismic.size());
        summary.put("handling", handling.size());
        return summary;
    }
}

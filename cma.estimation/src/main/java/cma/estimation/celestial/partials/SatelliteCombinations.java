package cma.estimation.celestial.partials;

import cma.api.estimation.Owner;
import cma.api.job.Job;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The satellites of a job, and the combinations in which their parameters are estimated: mean and half-difference for a
 * pair (Beutler et al. 2010a, eq. 33), and the plain values otherwise. There are as many combinations as satellites.
 *
 * <p>A pair is two satellites that one table observes together, or the only two of a job that is not one of ground
 * tracking alone.
 */
public final class SatelliteCombinations {

    private final List<String> satellites;

    /** The other satellite of each one's pair, or the satellite itself. */
    private final int[] partner;

    private final boolean whole;

    /** @param satellites those of the job's that an arc has */
    public SatelliteCombinations(Job job, List<String> satellites) {
        this.satellites = satellites;
        whole = satellites.equals(job.satellites());
        partner = IntStream.range(0, satellites.size()).toArray();
        Stream.concat(
                        job.observations().stream()
                                .map(table -> table.observable().satellites()),
                        Stream.of(job.satellites())
                                .filter(all -> job.observations().stream()
                                        .anyMatch(table -> !table.observable().isTrackedFromGround())))
                .filter(names -> names.size() == 2 && satellites.containsAll(names))
                .forEach(names -> {
                    int a = satellites.indexOf(names.get(0));
                    int b = satellites.indexOf(names.get(1));
                    if (partner[a] == a && partner[b] == b) {
                        partner[a] = b;
                        partner[b] = a;
                    }
                });
    }

    public List<String> satellites() {
        return satellites;
    }

    /** Whether no satellite of the job is missing. */
    boolean isWhole() {
        return whole;
    }

    int size() {
        return satellites.size();
    }

    int partner(int satellite) {
        return partner[satellite];
    }

    /** Whether a combination is a half-difference. A pair's mean has the index of its first satellite. */
    boolean isHalfDifference(int combination) {
        return partner[combination] < combination;
    }

    Owner owner(int combination) {
        int other = partner[combination];
        return other == combination
                ? new Owner(Owner.Kind.SATELLITE, List.of(satellites.get(combination)))
                : new Owner(
                        isHalfDifference(combination) ? Owner.Kind.HALF_DIFFERENCE : Owner.Kind.MEAN,
                        List.of(
                                satellites.get(Math.min(combination, other)),
                                satellites.get(Math.max(combination, other))));
    }

    /** How much of a combination's value a satellite gets: 1, −1 or 0. */
    int share(int satellite, int combination) {
        if (satellite == combination) {
            return isHalfDifference(combination) ? -1 : 1;
        }
        return partner[satellite] == combination ? 1 : 0;
    }

    /** How much of a satellite's value goes into a combination: 1, ±1/2 or 0. */
    double part(int satellite, int combination) {
        return share(satellite, combination) * (partner[satellite] == satellite ? 1 : 0.5);
    }

    /** Adds the derivatives by six values of one satellite to the derivatives by those of the combinations. */
    void addShares(int satellite, double[] six, double[] combined) {
        for (int i = 0; i < 6 * size(); i++) {
            combined[i] += share(satellite, i / 6) * six[i % 6];
        }
    }

    /** One satellite's six values, from those of the combinations. */
    double[] separate(int satellite, double[] combined) {
        double[] six = new double[6];
        for (int i = 0; i < 6 * size(); i++) {
            six[i % 6] += share(satellite, i / 6) * combined[i];
        }
        return six;
    }
}

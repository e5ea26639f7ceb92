package cma.estimation.celestial.partials;

import cma.api.estimation.Owner;
import cma.api.estimation.Parameter;
import cma.api.force.Constraint;
import cma.api.force.OrbitParameter;
import cma.api.observation.Observations;
import cma.api.orbit.State;
import cma.api.service.Bound;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.estimation.celestial.data.AprioriValues;
import cma.estimation.celestial.data.ObservationGroup;
import cma.numerics.dynamics.Adjustment;
import cma.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The parameters of one arc with their current values: the initial states, then all others in the order in which they
 * stop acting.
 */
public final class Unknowns {

    private static final List<String> STATE_NAMES = List.of("x", "y", "z", "vx", "vy", "vz");

    /** A part that an unknown has in one satellite's orbit parameter. */
    public record Share(int satellite, int parameter, int sign) {}

    /** An unknown, which has shares in orbit parameters or is a bias of a table. */
    private record Unknown(Parameter parameter, List<Share> shares, String biasOf, int biasIndex) {}

    private record Key(String table, String name, Span span) {

        static Key of(Bound<OrbitParameter> parameter) {
            return new Key(
                    parameter.table(),
                    parameter.value().name(),
                    parameter.value().span());
        }
    }

    private final SatelliteCombinations constellation;
    private final Epoch origin;
    private final List<List<Bound<OrbitParameter>>> orbitParameters;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final double[] values;
    private final boolean sparse;

    /** The factors on the variances of the constraints; empty if all are 1. */
    private double[] variances = {};

    /**
     * @param initial for each satellite
     * @param orbitParameters for each satellite
     * @param groups whose biases are estimated
     */
    public Unknowns(
            SatelliteCombinations constellation,
            List<State> initial,
            List<List<Bound<OrbitParameter>>> orbitParameters,
            List<ObservationGroup> groups) {
        this.constellation = constellation;
        this.orbitParameters = orbitParameters;
        origin = initial.get(0).epoch();
        for (int s = 0; s < constellation.size(); s++) {
            addOrbitParameters(s);
        }
        groups.forEach(this::addBiases);
        sparse = !groups.isEmpty() && groups.stream().allMatch(ObservationGroup::isTrackedFromGround);
        unknowns.sort(Comparator.comparing(unknown -> unknown.parameter().span().end()));
        for (int i = 0; i < stateSize(); i++) {
            Parameter parameter = Parameter.free(
                    Parameter.INITIAL_STATE,
                    constellation.owner(i / 6),
                    STATE_NAMES.get(i % 6),
                    new Span(origin, origin));
            unknowns.add(i, new Unknown(parameter, List.of(), "", -1));
        }
        values = new double[unknowns.size()];
        for (int s = 0; s < constellation.size(); s++) {
            Vector3D r = initial.get(s).position();
            Vector3D v = initial.get(s).velocity();
            double[] six = {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()};
            for (int i = 0; i < stateSize(); i++) {
                values[i] += constellation.part(s, i / 6) * six[i % 6];
            }
        }
    }

    public SatelliteCombinations constellation() {
        return constellation;
    }

    public int size() {
        return unknowns.size();
    }

    /** The number of the leading unknowns, which are the initial states of the combinations. */
    public int stateSize() {
        return 6 * constellation.size();
    }

    /** Whether nothing but passes over ground stations observes them. */
    boolean areSparselyObserved() {
        return sparse;
    }

    Span span(int unknown) {
        return unknowns.get(unknown).parameter().span();
    }

    public boolean isBias(int unknown) {
        return unknowns.get(unknown).biasIndex() >= 0;
    }

    /** The share that each of some unknowns has in one satellite, if it has one. */
    public List<Optional<Share>> shares(int satellite, int[] some) {
        return Arrays.stream(some)
                .mapToObj(k -> unknowns.get(k).shares().stream()
                        .filter(share -> share.satellite() == satellite)
                        .findFirst())
                .toList();
    }

    public List<Bound<OrbitParameter>> orbitParameters(int satellite) {
        return orbitParameters.get(satellite);
    }

    /** The unknown of each of a table's biases and shared parameters; empty if they are not estimated. */
    public int[] biases(ObservationGroup group) {
        return IntStream.range(0, size())
                .boxed()
                .filter(k -> isBias(k)
                        && unknowns.get(k).biasOf().equals(group.table().name()))
                .sorted(Comparator.comparing(k -> unknowns.get(k).biasIndex()))
                .mapToInt(k -> k)
                .toArray();
    }

    double value(int unknown) {
        return values[unknown];
    }

    /** Gives the shared parameters the estimates so far. */
    public void start(AprioriValues apriori) {
        IntStream.range(0, size())
                .forEach(k -> unknowns.get(k)
                        .parameter()
                        .shared()
                        .ifPresent(shared -> values[k] = apriori.departure(shared)));
    }

    public void correct(double[] corrections) {
        Vectors.add(values, 1, corrections);
    }

    /** With their current values. */
    public List<Parameter> parameters() {
        return IntStream.range(0, size())
                .mapToObj(k -> {
                    Parameter parameter = unknowns.get(k).parameter().withValue(values[k]);
                    return variances.length == 0
                            ? parameter
                            : parameter.withSigma(parameter.sigma() * Math.sqrt(variances[k]));
                })
                .toList();
    }

    /** Multiplies the variance of each unknown's constraint, as the job states it, by a factor. */
    public void constrain(double[] factors) {
        variances = factors;
    }

    public List<State> initialStates() {
        return IntStream.range(0, constellation.size())
                .mapToObj(s -> constellation.separate(s, values))
                .map(six ->
                        new State(origin, new Vector3D(six[0], six[1], six[2]), new Vector3D(six[3], six[4], six[5])))
                .toList();
    }

    /** The orbit parameters of each satellite with their current values. */
    public List<List<Adjustment>> adjustments() {
        return IntStream.range(0, constellation.size())
                .mapToObj(s -> {
                    double[] own = ofSatellite(s, values);
                    return IntStream.range(0, own.length)
                            .mapToObj(p -> new Adjustment(orbitParameters.get(s).get(p), own[p]))
                            .toList();
                })
                .toList();
    }

    /** What values of the unknowns mean for the orbit parameters of one satellite. */
    double[] ofSatellite(int satellite, double[] ofUnknowns) {
        double[] own = new double[orbitParameters.get(satellite).size()];
        for (int k = 0; k < size(); k++) {
            for (Share share : unknowns.get(k).shares()) {
                if (share.satellite() == satellite) {
                    own[share.parameter()] += share.sign() * ofUnknowns[k];
                }
            }
        }
        return own;
    }

    private void addBiases(ObservationGroup group) {
        String table = group.table().name();
        List<Parameter> own = biasParameters(group);
        IntStream.range(0, own.size()).forEach(b -> unknowns.add(new Unknown(own.get(b), List.of(), table, b)));
    }

    /** A table's biases, and then its shared parameters. */
    static List<Parameter> biasParameters(ObservationGroup group) {
        String table = group.table().name();
        Observations observations = group.observations();
        return Stream.concat(
                        observations.biases().stream()
                                .map(bias -> Parameter.free(table, Owner.ofTable(table), bias.name(), bias.span())
                                        .withSigma(bias.sigma())),
                        observations.sharedParameters().stream()
                                .map(shared -> Parameter.free(
                                                table,
                                                Owner.ofTable(table),
                                                shared.name(),
                                                new Span(
                                                        observations
                                                                .reach(group.first())
                                                                .start(),
                                                        observations
                                                                .reach(group.end() - 1)
                                                                .end()))
                                        .withSigma(shared.sigma())
                                        .withShared(Optional.of(shared))))
                .toList();
    }

    /** Adds a satellite's parameters, each as the satellite's combination where its partner has a twin of it. */
    private void addOrbitParameters(int satellite) {
        int partner = constellation.partner(satellite);
        Map<Key, Integer> twins = new HashMap<>();
        for (int p = 0; partner != satellite && p < orbitParameters.get(partner).size(); p++) {
            twins.put(Key.of(orbitParameters.get(partner).get(p)), p);
        }
        for (int p = 0; p < orbitParameters.get(satellite).size(); p++) {
            Bound<OrbitParameter> bound = orbitParameters.get(satellite).get(p);
            Constraint constraint = bound.value().constraint();
            Integer twin = twins.get(Key.of(bound));
            String name = constellation.satellites().get(satellite);
            if (twin != null && bound.value().shared().isEmpty()) {
                add(
                        bound,
                        constellation.owner(satellite),
                        constellation.isHalfDifference(satellite) ? constraint.halfDifference() : constraint.mean(),
                        List.of(
                                new Share(satellite, p, constellation.share(satellite, satellite)),
                                new Share(partner, twin, 1)));
            } else if (Double.isNaN(constraint.single()) && constellation.isWhole()) {
                throw new InputException("parameters." + bound.table() + " has sigmas for a pair alone, but " + name
                        + " is in no pair. Give it the key sigma.");
            } else {
                add(
                        bound,
                        new Owner(Owner.Kind.SATELLITE, List.of(name)),
                        Double.isNaN(constraint.single())
                                ? Math.hypot(constraint.mean(), constraint.halfDifference())
                                : constraint.single(),
                        List.of(new Share(satellite, p, 1)));
            }
        }
    }

    private void add(Bound<OrbitParameter> bound, Owner owner, double sigma, List<Share> shares) {
        unknowns.add(new Unknown(
                new Parameter(
                        bound.table(),
                        owner,
                        bound.value().name(),
                        bound.value().span(),
                        bound.value().piece(),
                        0,
                        sigma,
                        Double.NaN,
                        bound.value().shared()),
                shares,
                "",
                -1));
    }
}

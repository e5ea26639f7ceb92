package cma.estimation.combine;

import cma.api.algebra.Algebra;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.Owner;
import cma.api.estimation.Parameter;
import cma.api.estimation.TableEquations;
import cma.api.force.Constraint;
import cma.api.force.Piece;
import cma.estimation.solve.Elimination;
import cma.estimation.solve.Ties;
import cma.estimation.store.StoredArc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the choices of a solution mean for the parameters of one stored arc. */
final class ArcChoice {

    /** How far a free half-difference may leave its a priori value where ranging alone sees it: in m/s for a pulse, else in its own unit. */
    private static final double WEAK_PULSE = 1e-3;

    private static final double WEAK = 1e-6;

    private final List<Parameter> parameters;
    private final Ties ties;
    private final List<TableEquations.Block> priors = new ArrayList<>();
    private final ArcEquations stored;

    ArcChoice(ArcEquations stored, StoredArc header, SolveOptions options) {
        this.stored = stored;
        parameters = stored.parameters().stream()
                .map(parameter -> constrained(parameter, options))
                .collect(Collectors.toCollection(ArrayList::new));
        ties = new Ties(parameters);
        List<List<String>> observed = header.tables().entrySet().stream()
                .filter(table -> stored.tables().containsKey(table.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        Predicate<String> seen = satellite -> observed.stream().anyMatch(names -> names.contains(satellite));
        Predicate<String> placed = satellite -> observed.contains(List.of(satellite));
        for (int k = 0; k < parameters.size(); k++) {
            Owner owner = parameters.get(k).owner();
            boolean unseen = owner.kind() == Owner.Kind.TABLE
                    ? stored.tables().keySet().stream()
                            .noneMatch(part ->
                                    StoredArc.isPartOf(part, owner.names().get(0)))
                    : owner.names().stream().noneMatch(seen);
            if (unseen
                    || (owner.kind() == Owner.Kind.MEAN
                            && owner.names().stream().noneMatch(placed))) {
                ties.tieCorrection(k, Map.of());
            }
        }
        List<Owner> pairs = parameters.stream()
                .map(Parameter::owner)
                .filter(owner -> owner.kind() == Owner.Kind.HALF_DIFFERENCE)
                .distinct()
                .toList();
        pairs.stream()
                .filter(pair -> pair.names().stream().filter(seen).count() == 1)
                .forEach(pair -> keepOne(pair, seen.test(pair.names().get(0)) ? 1 : -1));
        options.spacing()
                .ifPresent(
                        spacing -> new Widening(parameters, stored.arc().span().start(), spacing, ties).apply());
        pairs.stream()
                .filter(pair -> pair.names().stream().allMatch(seen)
                        && !pair.names().stream().allMatch(placed))
                .forEach(pair -> holdWeakly(pair, header.apriori().scale().gm()));
    }

    /** Takes over the stored equations. */
    Elimination eliminate(Algebra algebra, boolean apart) {
        return new Elimination(
                algebra,
                new ArcEquations(
                        stored.arc(), parameters, stored.links(), stored.linkField(), stored.degree(), stored.tables()),
                ties.with(priors),
                apart);
    }

    private static Parameter constrained(Parameter parameter, SolveOptions options) {
        if (parameter.piece() == Piece.NONE) {
            return parameter;
        }
        boolean pulse = parameter.piece() == Piece.PULSE;
        Optional<Constraint> each = (pulse ? options.pulseSigma() : options.accelerationSigma()).map(Constraint::of);
        Optional<Double> sigma = switch (parameter.owner().kind()) {
            case MEAN ->
                (pulse ? options.pulseSigmaMean() : options.accelerationSigmaMean())
                        .or(() -> each.map(Constraint::mean));
            case HALF_DIFFERENCE ->
                (pulse ? options.pulseSigmaHalfDifference() : options.accelerationSigmaHalfDifference())
                        .or(() -> each.map(Constraint::halfDifference));
            default -> each.map(Constraint::single);
        };
        return parameter.withSigma(sigma.orElse(options.free() ? Double.POSITIVE_INFINITY : parameter.sigma()));
    }

    /** With one satellite of a pair unseen, its parameters are zero, and the other's are twice the mean. */
    private void keepOne(Owner pair, double sign) {
        Map<List<Object>, Integer> means = new HashMap<>();
        indices(new Owner(Owner.Kind.MEAN, pair.names())).forEach(k -> means.put(key(k), k));
        indices(pair).forEach(k -> {
            int mean = Objects.requireNonNull(means.get(key(k)));
            if (isState(k)) {
                ties.tieCorrection(k, Map.of(mean, sign));
            } else {
                ties.tieTotal(k, Map.of(mean, sign));
                parameters.set(
                        mean,
                        parameters
                                .get(mean)
                                .withSigma(Math.hypot(
                                                parameters.get(mean).sigma(),
                                                parameters.get(k).sigma())
                                        / 2));
            }
        });
    }

    /** Beutler et al. (2010b), sections 4 and 5. */
    private void holdWeakly(Owner pair, double gm) {
        double[] mean = indices(new Owner(Owner.Kind.MEAN, pair.names()))
                .filter(this::isState)
                .mapToDouble(k -> parameters.get(k).value())
                .toArray();
        priors.addAll(ElementPrior.of(mean, indices(pair).filter(this::isState).toArray(), gm));
        indices(pair)
                .filter(k -> !isState(k)
                        && !ties.isTied(k)
                        && !Double.isFinite(parameters.get(k).sigma()))
                .forEach(k -> {
                    double sigma = parameters.get(k).span().duration() == 0 ? WEAK_PULSE : WEAK;
                    priors.add(new TableEquations.Block(new int[] {k}, new double[][] {{1 / sigma, 0}}));
                });
    }

    private IntStream indices(Owner owner) {
        return IntStream.range(0, parameters.size())
                .filter(k -> parameters.get(k).owner().equals(owner));
    }

    private List<Object> key(int k) {
        return List.of(
                parameters.get(k).group(),
                parameters.get(k).name(),
                parameters.get(k).span());
    }

    private boolean isState(int k) {
        return parameters.get(k).group().equals(Parameter.INITIAL_STATE);
    }
}

package cma.api.job;

import cma.api.algebra.Algebra;
import cma.api.earth.Earth;
import cma.api.estimation.Estimator;
import cma.api.force.Force;
import cma.api.force.ParameterSet;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideSystem;
import cma.api.integration.Stepper;
import cma.api.parameters.FieldTerm;
import cma.api.screening.Outage;
import cma.api.service.Bound;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.Unit;
import cma.api.service.Within;
import cma.api.time.Arc;
import cma.api.time.Interval;
import cma.api.time.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A job file that was checked, and whose services are bound for good. Safe for all threads. */
@ProviderType
public interface Job {

    /**
     * The keys that every table {@code [estimate]} has, beside {@code strategy} and that strategy's own options.
     *
     * @param degree degrees 2 to this one are estimated
     * @param iterations the least number of passes
     * @param interval as {@link Interval#split} takes it
     */
    record Estimate(
            @Help(
                    "Stokes coefficients of degrees 2 to this one are estimated; higher degrees stay at the a priori field")
            @Within(min = 2, max = 360)
            int degree,

            @Help("Passes, each starting from the field of the one before; use more than one from a poor start")
            @Default("1")
            @Within(min = 1, max = 100)
            int iterations,

            @Help(
                    "Work out each table's contribution to each coefficient, which takes a matrix for each; by default up to degree 40")
            Optional<Boolean> contributions,

            @Help("For 'cma run': one field for each such part of the span, as in \"1 month\" or \"10 days\"")
            Optional<String> interval) {

        public boolean wantsContributions() {
            return contributions.orElse(degree <= 40);
        }
    }

    /** The keys of the table {@code [output]}. */
    record Output(
            @Help("Spacing of the epochs in the orbit files") @Default("10 s") @Unit("s") @Within(min = 0.1)
            double orbitSampling,

            @Help("Format and file ending of the orbits; SP3 rounds to 1 mm, gnv1b keeps all digits") @Default("sp3")
            String orbitFormat,

            @Help(
                    "Names the model, the report and the Level-2 files, as in \"GRACE-FO_2019-07\"; by default the job file's name, or mission and month for a job.toml")
            Optional<String> name) {

        public Output {
            if (name.filter(text -> text.isBlank() || text.chars().anyMatch(Character::isISOControl))
                    .isPresent()) {
                throw new InputException("name must be one line of text. Write one such as \"GRACE-FO_2019-07\".");
            }
        }

        public Output(double orbitSampling, String orbitFormat) {
            this(orbitSampling, orbitFormat, Optional.empty());
        }
    }

    Path file();

    /** The file's name without its ending. */
    default String name() {
        return String.valueOf(file().getFileName()).replaceFirst("(?i)\\.toml$", "");
    }

    Span span();

    List<Arc> arcs();

    Earth earth();

    /** In the file's order. Exactly one is a {@link Force.Field}, unless the strategy needs no forces. */
    List<Bound<Force>> forces();

    List<Bound<ParameterSet>> parameters();

    /** Those of the tables under {@code [field]}, in the file's order. */
    default List<FieldTerm> fieldTerms() {
        return List.of();
    }

    /** The tables under {@code [field]} as TOML with absolute paths; empty if there are none. */
    default String fieldTables() {
        return "";
    }

    /** Whether a set of parameters, or a table that enters the fit, has unknowns that arcs share. */
    default boolean hasSharedParameters() {
        return parameters().stream().anyMatch(set -> set.value().hasSharedParameters())
                || observations().stream()
                        .anyMatch(
                                table -> !table.control() && table.observable().hasSharedParameters());
    }

    /** In the file's order. In a job with a {@link #simulation()}, a table may name no files yet. */
    List<ObservationTable> observations();

    /**
     * The times within a span in which the forces on a satellite are not known, each with the table that says so. The
     * {@link #observations()} have no data in those that cut the orbit.
     */
    default List<Bound<Outage>> outages(String satellite, Span span) {
        return List.of();
    }

    /** Whether its strategy {@link EstimationStrategy#takesPartialArcs takes arcs} in which a satellite has no positions. */
    default boolean takesPartialArcs() {
        return false;
    }

    /** Whether its strategy {@link EstimationStrategy#sumsTables sums the tables} of an arc. */
    default boolean sumsTables() {
        return false;
    }

    Bound<Stepper> integrator();

    Algebra algebra();

    /** Empty for a job that only fits orbits. */
    Optional<Estimate> estimate();

    /** Made by the strategy that {@code [estimate]} or {@code [orbits]} names, which defaults to {@code celestial-mechanics}. */
    Bound<Estimator> estimator();

    ArcRunner executor();

    /** Made from the table {@code [simulate]}, if there is one. */
    Optional<Simulation> simulation();

    Output output();

    /** The memory that CMA may use in all, on the heap and off it, in bytes: the site's limit, or else the machine's. */
    long memory();

    /**
     * A fresh copy of the job's tables, which the caller may change: nested maps and lists of strings, numbers, booleans
     * and dates, with the overrides applied and each path as an absolute {@link Path}. {@code [executor]} is left out.
     */
    Map<String, Object> tables();

    /** Whether a bad arc ends the command, as {@code --strict} asks, and is not left out. */
    default boolean strict() {
        return false;
    }

    /** Where the job's warnings and progress go. */
    Log log();

    /** The model of the job's one {@link Force.Field}; all zeros in a job without forces. */
    default GravityModel gravityModel() {
        return forces().stream()
                .map(Bound::value)
                .filter(Force.Field.class::isInstance)
                .map(force -> ((Force.Field) force).model())
                .findFirst()
                .orElseGet(() -> GravityModel.of(
                        new GravityField("none", Scale.STANDARD, TideSystem.UNKNOWN, new Stokes(0), Optional.empty())));
    }

    /** The a priori field at the middle of the span. An estimated field refers to that epoch too. */
    default GravityField aprioriField() {
        return gravityModel().at(span().middle());
    }

    /** The satellites that the observation tables name, in order of first mention. */
    default List<String> satellites() {
        return observations().stream()
                .flatMap(table -> table.observable().satellites().stream())
                .distinct()
                .toList();
    }
}

package cma.analysis.compare;

import cma.analysis.figures.Terms;
import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.data.Dataset;
import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.earth.EarthModel;
import cma.api.gravity.GravityModel;
import cma.api.orbit.Orbit;
import cma.api.service.Argument;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.Positive;
import cma.api.service.ServiceName;
import cma.api.service.Unit;
import cma.api.service.Within;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The command that compares two files. */
@Component
@ServiceName("compare")
@Help("Compares two gravity fields by degree, or two orbits radially, along track and across: A minus B")
public final class Compare implements Command<Compare.Options> {
    /** In m. It takes the stripes off a monthly field. */
    static final double FILTER = 400e3;

    @Reference(
            target = "(cma.service.name=iers)",
            cardinality = ReferenceCardinality.OPTIONAL,
            policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable EarthModel<?> earthModel;

    public record Options(
            @Argument("A") @Help("A gravity field or an orbit; a field's GM, radius and tide system are used for both")
            Path a,

            @Argument("B") @Help("The field or orbit that is subtracted")
            Path b,

            @Help("Fields: the GPS time at which a time-variable model is taken, such as 2008-07-16T00:00:00")
            Optional<Epoch> epoch,

            @Help("Fields: the lowest degree; 2 if left out") @Within(min = 0)
            Optional<Integer> minDegree,

            @Help("Fields: the highest degree; if left out, the highest that all have or were estimated to")
            @Within(min = 0)
            Optional<Integer> maxDegree,

            @Help("A further field or orbit, of which B is subtracted too; repeatable") @Default("[]")
            List<Path> with,

            @Help(
                    "Fields: the coefficients of each degree that count: all (if left out), zonal or sectorial, or several as zonal,sectorial")
            @Default("[]")
            List<Terms> terms,

            @Help("Fields: what the amplitudes are given as") @Default("dimensionless")
            Quantity as,

            @Help("Fields: the radius of the maps' Gaussian filter; 400 km if left out, 0 km for none")
            @Unit("m")
            @Within(min = 0, max = 1e7)
            Optional<Double> filter,

            @Help("Orbits: a period that is marked in the spectra; the amplitudes on each side of it are given")
            @Unit("s")
            @Positive
            Optional<Double> period,

            @Help("Orbits in different frames: daily Earth orientation parameters, such as the IERS's C04 series")
            Optional<Path> earthOrientation) {}

    public enum Quantity {
        DIMENSIONLESS,
        GEOID_HEIGHT
    }

    @Override
    public Result run(Options options, Session session) {
        Comparison comparison = compare(
                options,
                session.input(options.a()),
                session.input(options.b()),
                options.with().stream().map(session::input).toList(),
                options.earthOrientation().map(session::input).map(file -> span -> earth(file, span)));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("a", options.a().toString());
        json.put("b", options.b().toString());
        json.putAll(comparison.json());
        Path file = session.writeReport(
                session.out("compare"),
                comparison.report(String.join(", ", FieldCurves.labels(options)) + " minus "
                        + options.b().getFileName()));
        json.put("report", file.toString());
        return new Result(comparison.text() + "\nReport: " + file, json);
    }

    private Earth earth(InputFile orientation, Span span) {
        EarthModel<?> model = earthModel;
        if (model == null) {
            throw new InputException("Converting frames needs the Earth model 'iers'. Install the bundle cma.earth.");
        }
        return Orientation.earth(model, orientation, span);
    }

    static Comparison compare(
            Options options, InputFile a, InputFile b, List<InputFile> further, Optional<Function<Span, Earth>> earth) {
        Dataset first = a.read(Dataset.class);
        Dataset second = b.read(Dataset.class);
        if (first instanceof GravityModel && second instanceof GravityModel) {
            if (earth.isPresent() || options.period().isPresent()) {
                throw new InputException(
                        (earth.isPresent() ? "--earth-orientation" : "--period") + " is for orbits, but " + a.name()
                                + " and " + b.name() + " hold gravity fields. Leave it out.");
            }
            return FieldComparison.of(a, b, further, options);
        }
        if (first instanceof Orbit && second instanceof Orbit) {
            if (options.epoch().isPresent()
                    || options.minDegree().isPresent()
                    || options.maxDegree().isPresent()
                    || options.filter().isPresent()
                    || !options.terms().isEmpty()
                    || options.as() != Quantity.DIMENSIONLESS) {
                throw new InputException(
                        "--epoch, --min-degree, --max-degree, --terms, --as and --filter are for gravity fields, but "
                                + a.name() + " and " + b.name() + " hold orbits. Leave these options out.");
            }
            return OrbitComparison.of(
                    Stream.concat(Stream.of(a), further.stream()).toList(),
                    FieldCurves.labels(options),
                    b,
                    options.period(),
                    earth);
        }
        throw new InputException(a.name() + " (" + first.summary().get("content") + ") and " + b.name() + " ("
                + second.summary().get("content") + ") cannot be compared. Give two gravity fields or two orbits.");
    }
}

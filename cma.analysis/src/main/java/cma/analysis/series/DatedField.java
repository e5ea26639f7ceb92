package cma.analysis.series;

import cma.analysis.figures.Conversion;
import cma.analysis.grid.Fields;
import cma.api.data.InputFile;
import cma.api.gravity.AbsentCoefficients;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.TideSystem;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A member of a series, which stands for the middle of its data. */
record DatedField(InputFile file, Span span, GravityField field) {
    /** In order of time, to one degree, and in the conventions of the earliest field that states its tide system. */
    static List<DatedField> read(List<InputFile> files, Optional<Integer> maxDegree) {
        List<DatedField> stated = files.stream()
                .map(file -> of(file, maxDegree))
                .sorted(Comparator.comparing(DatedField::epoch))
                .toList();
        DatedField lowest = Collections.min(stated, Comparator.comparingInt(member -> member.field.degree()));
        int degree = maxDegree.orElse(lowest.field.degree());
        if (lowest.field.degree() < 2) {
            throw new InputException(
                    lowest.file.name() + " ends at degree " + lowest.field.degree() + ", below 2. Leave it out.");
        }
        DatedField highest = Collections.max(stated, Comparator.comparingInt(member -> member.field.degree()));
        if (highest.field.degree() < degree) {
            throw new InputException(highest.file.name() + " ends at degree " + highest.field.degree() + ", below "
                    + degree + ", and no field goes further. Lower --max-degree.");
        }
        if (maxDegree.isEmpty() && stated.stream().anyMatch(member -> member.field.degree() > degree)) {
            lowest.file.warn(
                    "it ends at degree " + degree + ", so the whole series is cut there; --max-degree goes further");
        }
        DatedField target = stated.stream()
                .filter(member -> member.field.tideSystem() != TideSystem.UNKNOWN)
                .findFirst()
                .orElse(stated.get(0));
        for (int i = 1; i < stated.size(); i++) {
            if (stated.get(i - 1).span.contains(stated.get(i).epoch())) {
                stated.get(i)
                        .file
                        .warn("it covers the time of " + stated.get(i - 1).file.name()
                                + " again; both count as independent");
            }
        }
        List<DatedField> alike =
                stated.stream().map(member -> member.like(target, degree)).toList();
        warnOfAbsent(alike);
        return alike;
    }

    /** That no field has degree 0 or 1 is usual, and no news. */
    private static void warnOfAbsent(List<DatedField> members) {
        boolean someDegreeOne =
                members.stream().anyMatch(member -> member.field.coefficients().amplitude(1) > 0);
        boolean geocenter =
                members.stream().anyMatch(member -> member.loveNumber().isPresent());
        for (DatedField member : members) {
            int degree = member.field.degree();
            AbsentCoefficients absent = member.field.absent().inDegrees(someDegreeOne ? 1 : 2, degree);
            int own = member.file.read(GravityModel.class).constant().degree();
            if (!absent.isEmpty()) {
                AbsentCoefficients below = absent.inDegrees(0, own);
                member.file.warn("it lacks "
                        + (below.isEmpty() ? "" : below.describe(Math.min(own, degree)) + (own < degree ? " and " : ""))
                        + (own < degree ? "the degrees above " + own : "")
                        + ", so only the other fields count there");
            }
            if (geocenter && member.loveNumber().isEmpty() && !absent.contains(1, 0)) {
                member.file.warn(
                        "other fields have their degree 1 from TN-13, but this one has not. Use 'cma convert --geocenter' on all or none");
            }
        }
    }

    OptionalDouble loveNumber() {
        return file.read(GravityModel.class).processing().degreeOneLoveNumber();
    }

    Epoch epoch() {
        return span.middle();
    }

    /** Without a degree that the user names, a field ends where its estimate does. */
    private static DatedField of(InputFile file, Optional<Integer> maxDegree) {
        GravityModel model = file.read(GravityModel.class);
        Span span = model.dataSpan()
                .orElseThrow(
                        () -> new InputException(
                                file.name()
                                        + " does not say when its data were taken. Add a line such as 'time_period_of_data 20080701 - 20080731' to its header, or put the month in its name, as in field_2008-07.gfc."));
        GravityField field = model.at(span.middle());
        return new DatedField(file, span, maxDegree.isPresent() ? field : field.toDegree(model.usualDegree()));
    }

    private DatedField like(DatedField target, int degree) {
        Fields.requireOneBody(file, target.file);
        if (field.isChange() != target.field.isChange()) {
            throw new InputException("Of " + file.name() + " and " + target.file.name()
                    + ", one is a whole field and the other a change, such as GAC. Give files of one kind.");
        }
        if (field.tideSystem() == TideSystem.UNKNOWN
                && target.field.tideSystem() != TideSystem.UNKNOWN
                && !field.isChange()) {
            file.warn("the field states no tide system, and is taken as " + Keys.of(target.field.tideSystem()));
        }
        GravityField converted =
                Conversion.of(field.toDegree(degree), target.field).field();
        return new DatedField(
                file,
                span,
                new GravityField(
                        converted.name(),
                        converted.scale(),
                        target.field.tideSystem(),
                        converted.coefficients(),
                        converted.sigmas(),
                        AbsentCoefficients.where(
                                degree,
                                (n, m) -> n > field.degree() || field.absent().contains(n, m))));
    }
}

package cma.analysis.series;

import cma.analysis.figures.Conversion;
import cma.api.data.InputFile;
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
        if (lowest.field.degree() < Math.max(2, degree)) {
            throw new InputException(lowest.file.name() + " ends at degree " + lowest.field.degree() + ", below "
                    + Math.max(2, degree) + ". Leave it out, or lower --max-degree.");
        }
        if (maxDegree.isEmpty() && stated.stream().anyMatch(member -> member.field.degree() > degree)) {
            lowest.file.warn("it ends at degree " + degree + ", so the whole series is cut there");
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
        return stated.stream().map(member -> member.like(target, degree)).toList();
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
        if (Math.abs(field.coefficients().c(0, 0) - target.field.coefficients().c(0, 0)) > 0.5) {
            throw new InputException("Of " + file.name() + " and " + target.file.name()
                    + ", one is a whole field and the other a change, such as GAC. Give files of one kind.");
        }
        if (field.tideSystem() == TideSystem.UNKNOWN && target.field.tideSystem() != TideSystem.UNKNOWN) {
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
                        converted.sigmas()));
    }
}

package cma.estimation.run;

import cma.api.command.Session;
import cma.api.estimation.Parameter;
import cma.api.time.Arc;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Writes {@code parameters.csv}. */
public final class ParameterRows {

    private ParameterRows() {}

    /**
     * @param parameters by arc
     * @param ofControl whether one is a control's, which is then said after its owner
     */
    public static void write(
            Session session, Path folder, Map<Arc, List<Parameter>> parameters, Predicate<Parameter> ofControl) {
        session.writeCsv(
                folder.resolve("parameters.csv"),
                List.of("arc", "group", "owner", "name", "start", "end", "value", "sigma"),
                parameters.entrySet().stream()
                        .flatMap(arc -> arc.getValue().stream()
                                .map(parameter -> List.of(
                                        arc.getKey().name(),
                                        parameter.group(),
                                        parameter.owner() + (ofControl.test(parameter) ? " (control)" : ""),
                                        parameter.name(),
                                        parameter.span().start(),
                                        parameter.span().end(),
                                        parameter.value(),
                                        parameter.error()))));
    }
}

package cma.runtime.options;

import cma.api.service.Argument;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.Keys;
import cma.api.service.Positive;
import cma.api.service.Unit;
import cma.api.service.Within;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Optional;

/**
 * One component of a record of options.
 *
 * @param optional whether the component is an {@code Optional}; {@code shape} is then that of its content
 * @param fallback the default, as a user would type it
 * @param argument its label, if a command takes it by position
 */
public record Option(
        String key,
        String help,
        OptionType shape,
        boolean optional,
        Optional<String> fallback,
        Range range,
        Optional<String> argument) {

    static Option of(RecordComponent component) {
        boolean optional = component.getType() == Optional.class;
        Type type = component.getGenericType();
        Optional<String> unit =
                Optional.ofNullable(component.getAnnotation(Unit.class)).map(Unit::value);
        Within bounds = component.getAnnotation(Within.class);
        return new Option(
                Keys.of(component.getName()),
                Optional.ofNullable(component.getAnnotation(Help.class))
                        .map(Help::value)
                        .orElse(""),
                OptionType.of(optional ? ((ParameterizedType) type).getActualTypeArguments()[0] : type, unit),
                optional,
                Optional.ofNullable(component.getAnnotation(Default.class)).map(Default::value),
                new Range(
                        bounds == null ? Double.NEGATIVE_INFINITY : bounds.min(),
                        bounds == null ? Double.POSITIVE_INFINITY : bounds.max(),
                        component.isAnnotationPresent(Positive.class),
                        unit.orElse("")),
                Optional.ofNullable(component.getAnnotation(Argument.class)).map(Argument::value));
    }

    public boolean required() {
        return !optional && fallback.isEmpty();
    }
}

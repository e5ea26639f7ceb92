package cma.runtime.options;

import cma.api.service.InputException;
import cma.api.service.Service;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The options that a record declares: the one model behind validation, the command line and the help. */
public record Schema(Class<? extends Record> type, List<Option> options) {

    public static Schema of(Class<? extends Record> type) {
        return new Schema(
                type, Arrays.stream(type.getRecordComponents()).map(Option::of).toList());
    }

    /** @throws IllegalArgumentException if the class does not name a valid record as the {@code O} of {@link Service} */
    public static Schema ofService(Class<?> service) {
        if (optionsType(service, Map.of()).orElse(null) instanceof Class<?> type && type.isRecord()) {
            return of(type.asSubclass(Record.class));
        }
        throw new IllegalArgumentException(service.getName() + " does not name the record of its options");
    }

    private static Optional<Type> optionsType(Type type, Map<Type, Type> known) {
        Map<Type, Type> variables = new HashMap<>();
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            for (int i = 0; i < arguments.length; i++) {
                variables.put(raw.getTypeParameters()[i], known.getOrDefault(arguments[i], arguments[i]));
            }
        }
        if (raw == Service.class) {
            return variables.values().stream().findFirst();
        }
        return Stream.concat(Arrays.stream(raw.getGenericInterfaces()), Stream.ofNullable(raw.getGenericSuperclass()))
                .flatMap(parent -> optionsType(parent, variables).stream())
                .findFirst();
    }

    /** @throws InputException if the record's constructor refuses the values */
    Record instantiate(List<Object> values) {
        try {
            Constructor<? extends Record> constructor =
                    type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values.toArray());
        } catch (ReflectiveOperationException e) {
            if (e instanceof InvocationTargetException && e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            throw new IllegalStateException("Cannot make the options " + type.getName(), e);
        }
    }
}

package cma.analysis.compare;

import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.earth.EarthModel;
import cma.api.service.InputException;
import cma.api.time.Span;
import java.lang.reflect.RecordComponent;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes the Earth of an orientation file, for a command that has no job to name one. */
final class Orientation {
    private Orientation() {}

    /** The model's record of options is private to its bundle, so it is filled by the keys that a job would use. */
    static <O extends Record> Earth earth(EarthModel<O> model, InputFile file, Span span) {
        return model.create(options(model, file), span);
    }

    @SuppressWarnings("unchecked") // The one record that create() takes is O.
    private static <O extends Record> O options(EarthModel<O> model, InputFile file) {
        Class<?> type = Stream.of(model.getClass().getMethods())
                .filter(method -> method.getName().equals("create") && method.getParameterCount() == 2)
                .<Class<?>>map(method -> method.getParameterTypes()[0])
                .filter(Class::isRecord)
                .findFirst()
                .orElseThrow();
        RecordComponent[] keys = type.getRecordComponents();
        Object[] values = Stream.of(keys)
                .map(key -> {
                    if (key.getName().equals("orientation") && key.getType() == InputFile.class) {
                        return file;
                    }
                    if (key.getType() == Optional.class) {
                        return Optional.empty();
                    }
                    throw new InputException("The Earth model 'iers' needs the option '" + key.getName()
                            + "', which compare cannot give. Remove the plugin that replaces it.");
                })
                .toArray();
        try {
            return (O) type.getConstructor(
                            Stream.of(keys).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The options of the Earth model 'iers' cannot be made", e);
        }
    }
}

package cma.spark;

import cma.api.job.ArcTask;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Java's serialization, widened to the plain values of {@link ArcTask}. Each class is found in the bundle that it came from. */
final class Codec {
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return Shape.of(type);
        }
    };

    private Codec() {}

    /** @throws IllegalArgumentException if it is no plain value */
    static byte[] encode(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new Out(bytes)) {
            out.writeObject(value);
        } catch (NotSerializableException e) {
            throw new IllegalArgumentException(
                    "An arc's task or result holds a " + e.getMessage()
                            + ", which is no plain value and cannot go to another process",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static <T> T decode(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new In(new ByteArrayInputStream(bytes))) {
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    static String name(Bundle bundle) {
        return bundle.getSymbolicName() + " " + bundle.getVersion();
    }

    private record Shape(Constructor<?> constructor, List<Method> accessors) {
        static Shape of(Class<?> type) {
            List<Method> accessors = Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
            accessors.forEach(accessor -> accessor.setAccessible(true));
            try {
                Constructor<?> constructor = type.getDeclaredConstructor(
                        accessors.stream().map(Method::getReturnType).toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                return new Shape(constructor, accessors);
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** Travels in place of a record or an optional. */
    private record StandIn(Class<?> type, Object[] parts) implements Serializable {
        static StandIn of(Record record) throws IOException {
            List<Object> parts = new ArrayList<>();
            try {
                for (Method accessor : SHAPES.get(record.getClass()).accessors()) {
                    parts.add(accessor.invoke(record));
                }
            } catch (ReflectiveOperationException e) {
                throw new IOException(e);
            }
            return new StandIn(record.getClass(), parts.toArray());
        }

        private Object readResolve() throws ObjectStreamException {
            if (type == Optional.class) {
                return Stream.of(parts).findAny();
            } else if (type == OptionalInt.class) {
                return Stream.of(parts).mapToInt(Integer.class::cast).findAny();
            } else if (type == OptionalLong.class) {
                return Stream.of(parts).mapToLong(Long.class::cast).findAny();
            } else if (type == OptionalDouble.class) {
                return Stream.of(parts).mapToDouble(Double.class::cast).findAny();
            }
            try {
                return SHAPES.get(type).constructor().newInstance(parts);
            } catch (ReflectiveOperationException e) {
                InvalidObjectException invalid = new InvalidObjectException(type.getName());
                invalid.initCause(e);
                throw invalid;
            }
        }
    }

    private static final class Out extends ObjectOutputStream {
        Out(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected void annotateClass(Class<?> type) throws IOException {
            Bundle bundle = FrameworkUtil.getBundle(type);
            writeUTF(bundle == null ? "" : name(bundle));
        }

        @Override
        protected Object replaceObject(Object value) throws IOException {
            if (value instanceof Serializable) {
                return value;
            } else if (value instanceof Record record) {
                return StandIn.of(record);

            } else if (value instanceof Optional<?> optional) {
                return new StandIn(Optional.class, optional.stream().toArray());
            } else if (value instanceof OptionalInt optional) {
                return new StandIn(OptionalInt.class, optional.stream().boxed().toArray());
            } else if (value instanceof OptionalLong optional) {
                return new StandIn(OptionalLong.class, optional.stream().boxed().toArray());
            } else if (value instanceof OptionalDouble optional) {
                return new StandIn(
                        OptionalDouble.class, optional.stream().boxed().toArray());
            } else if (value instanceof Set<?> set) {
                return new LinkedHashSet<>(set);
            } else if (value instanceof Collection<?> collection) {
                return new ArrayList<>(collection);
            } else if (value instanceof Map<?, ?> map) {
                return new LinkedHashMap<>(map);
            }
            return value;
        }
    }

    private static final class In extends ObjectInputStream {
        In(InputStream in) throws IOException {
            super(in);
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass description) throws IOException, ClassNotFoundException {
            String origin = readUTF();
            if (origin.isEmpty()) {
                return super.resolveClass(description);
            }
            for (Bundle bundle :
                    FrameworkUtil.getBundle(Codec.class).getBundleContext().getBundles()) {
                if (name(bundle).equals(origin)) {
                    return Class.forName(
                            description.getName(),
                            false,
                            bundle.adapt(BundleWiring.class).getClassLoader());
                }
            }
            throw new ClassNotFoundException(description.getName() + " of the bundle " + origin);
        }
    }
}

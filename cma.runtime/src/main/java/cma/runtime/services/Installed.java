package cma.runtime.services;

import cma.api.service.Bound;
import cma.api.service.Help;
import cma.api.service.Service;
import cma.api.service.ServiceException;
import cma.api.service.ServiceKind;
import cma.runtime.options.Schema;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * A named service.
 *
 * @param point the interface with {@link ServiceKind} under which it is registered
 * @param bundle symbolic name
 */
public record Installed(Class<?> point, String name, String bundle, String version, Object service) {

    /** The name of an extension point, such as {@code force-model}. */
    public static String kindOf(Class<?> point) {
        return Objects.requireNonNull(point.getAnnotation(ServiceKind.class)).value();
    }

    public String kind() {
        return kindOf(point);
    }

    public String help() {
        Help help = service.getClass().getAnnotation(Help.class);
        return help == null ? "" : help.value();
    }

    public Schema schema() {
        try {
            return Schema.ofService(service.getClass());
        } catch (IllegalArgumentException e) {
            throw new ServiceException(bound(name, this), "declares its options wrongly", e);
        }
    }

    /** The service as its extension point, for the options that {@link #schema()} made. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <S extends Service<Record>> S typed() {
        return (S) service;
    }

    /** What this service made from the table of that name. */
    public <T> Bound<T> bound(String table, T value) {
        return new Bound<>(table, name, bundle + " " + version, value);
    }

    /** Its {@code kind}, {@code name}, {@code bundle} and {@code version}. */
    public Map<String, Object> identity() {
        Map<String, Object> identity = new LinkedHashMap<>();
        identity.put("kind", kind());
        identity.put("name", name);
        identity.put("bundle", bundle);
        identity.put("version", version);
        return identity;
    }
}

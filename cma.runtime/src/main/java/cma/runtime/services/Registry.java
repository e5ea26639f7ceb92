package cma.runtime.services;

import cma.api.report.Reporter;
import cma.api.service.InputException;
import cma.runtime.options.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What is installed, fixed for one command.
 *
 * @param services highest ranking first
 * @param bundles the versions by symbolic name
 */
public record Registry(List<Installed> services, Optional<Reporter> reporter, Map<String, String> bundles) {

    /** Highest ranking first, without those that another of their kind and name outranks. */
    public List<Installed> winners() {
        Set<List<Object>> seen = new HashSet<>();
        return services.stream()
                .filter(service -> seen.add(List.of(service.point(), service.name())))
                .toList();
    }

    /** The {@link #winners()} of one extension point. */
    public List<Installed> all(Class<?> point) {
        return winners().stream().filter(service -> service.point() == point).toList();
    }

    /** @throws InputException if there is none of that name */
    public Installed named(Class<?> point, String name) {
        List<Installed> all = all(point);
        return all.stream()
                .filter(service -> service.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("no " + Installed.kindOf(point) + " named '" + name
                        + "' is installed. "
                        + Spelling.advice(
                                name, all.stream().map(Installed::name).sorted().toList())));
    }
}

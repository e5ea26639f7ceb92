package cma.runtime.job;

import cma.api.algebra.Algebra;
import cma.api.algebra.LinearAlgebra;
import cma.api.earth.Earth;
import cma.api.earth.EarthModel;
import cma.api.integration.Integrator;
import cma.api.integration.Stepper;
import cma.api.job.ArcExecutor;
import cma.api.job.ArcRunner;
import cma.api.job.EstimationStrategy;
import cma.api.service.Bound;
import cma.api.service.InputException;
import cma.api.service.OptionException;
import cma.api.time.Span;
import cma.runtime.files.FileStore;
import cma.runtime.options.Option;
import cma.runtime.options.Section;
import cma.runtime.services.Installed;
import cma.runtime.services.Pin;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Finds the service of each table of a job and binds its options. A method that gives nothing has reported why. */
record JobTables(Section root, FileStore store) {
    private static final String TYPE = "type";
    private static final String SYSTEM_BLAS = "system-blas";

    /** The platform's own options in a top table. */
    <R extends Record> Optional<R> plain(String name, Class<R> type) {
        return root.child(name).flatMap(section -> {
            Optional<R> options = section.bind(type);
            section.refuseOthers();
            return options;
        });
    }

    /** A top table that chooses one service, and may be left out. */
    Optional<ServiceTable> single(TopTable table) {
        return root.child(table.key())
                .flatMap(section -> typed(table.key(), section, table.point().orElseThrow(), table.defaultType()));
    }

    /** The tables in a group such as {@code [forces]}, by name in the file's order. */
    Map<String, Section> group(String name) {
        Map<String, Section> tables = new LinkedHashMap<>();
        root.child(name)
                .ifPresent(group -> group.names().forEach(table -> {
                    if (table.isBlank() || table.chars().anyMatch(Character::isISOControl)) {
                        group.refuse(table, "a table's name must not be blank or hold control characters. Rename it.");
                    }
                    group.child(table).ifPresent(section -> tables.put(table, section));
                }));
        return tables;
    }

    Optional<ServiceTable> typed(String name, Section section, Class<?> point, String defaultType) {
        return find(section, TYPE, point, defaultType).flatMap(service -> bind(name, section, service));
    }

    Optional<Installed> find(Section section, String key, Class<?> point, String fallback) {
        return section.text(key, fallback)
                .flatMap(type -> section.attempt(() -> {
                    try {
                        return store.registry().named(point, type);
                    } catch (InputException e) {
                        throw section.has(key)
                                ? new OptionException(key, String.valueOf(e.getMessage()))
                                : new InputException(e.getMessage() + " The key '" + key + "' chooses one.", e);
                    }
                }))
                .flatMap(winner -> Pin.choose(section, winner, store.registry()));
    }

    Optional<ServiceTable> bind(String name, Section section, Installed service) {
        return bind(name, section, service, option -> Optional.empty());
    }

    /** Binds the service's options, which are the last keys that the table may have. */
    Optional<ServiceTable> bind(
            String name, Section section, Installed service, Function<Option, Optional<?>> standIn) {
        store.provenance().used(service);
        Optional<Record> options = section.bind(service.schema(), standIn);
        section.refuseOthers();
        return options.map(bound -> new ServiceTable(name, section, service, bound));
    }

    /** The algebra that the job names, or else the site's library, or else the one of highest ranking that works here. */
    Optional<Algebra> algebra(Site site) {
        String name = "linear-algebra";
        BiFunction<LinearAlgebra<Record>, Record, Algebra> create = LinearAlgebra::create;
        return root.child(name).flatMap(section -> {
            if (section.has(TYPE) || site.blas().isPresent()) {
                return find(section, TYPE, LinearAlgebra.class, SYSTEM_BLAS)
                        .flatMap(service -> bind(name, section, service, option -> siteLibrary(site, option, section)))
                        .flatMap(table -> table.create(create))
                        .map(Bound::value);
            }
            if (section.has(Pin.KEY)) {
                section.refuse(Pin.KEY, "needs the key 'type' beside it, to name that bundle's service.");
            }
            section.refuseOthers();
            Map<String, String> failures = new LinkedHashMap<>();
            for (Installed service : store.registry().all(LinearAlgebra.class)) {
                try {
                    Optional<Algebra> algebra = root.blank(name)
                            .bind(service.schema())
                            .map(options -> new ServiceTable(name, section, service, options)
                                    .make(create)
                                    .value());
                    section.filled().put(TYPE, service.name());
                    store.provenance().used(service);
                    failures.forEach((failed, cause) -> store.log()
                            .warn("The linear algebra '" + failed + "' does not work here, so '" + service.name()
                                    + "' is taken, which may be much slower: " + cause));
                    return algebra;
                } catch (InputException e) {
                    failures.put(service.name(), String.valueOf(e.getMessage()));
                }
            }
            root.refuse(
                    name,
                    "no installed linear-algebra service works on this computer. "
                            + String.join(" ", failures.values()));
            return Optional.empty();
        });
    }

    /** It is written into the resolved job, so that other computers take the same. */
    private static Optional<String> siteLibrary(Site site, Option option, Section section) {
        Optional<String> library = site.blas().filter(blas -> option.key().equals("library"));
        library.ifPresent(blas -> section.filled().put(option.key(), blas));
        return library;
    }

    Optional<Bound<Stepper>> integrator() {
        return single(TopTable.INTEGRATOR)
                .flatMap(
                        table -> table.create((Integrator<Record> service, Record options) -> service.create(options)));
    }

    Optional<Bound<ArcRunner>> executor(Optional<Algebra> algebra, int threads) {
        return single(TopTable.EXECUTOR)
                .flatMap(table -> algebra.flatMap(found -> table.create(
                        (ArcExecutor<Record> service, Record options) -> service.create(options, found, threads))));
    }

    /** @param method the table that names it: {@code [estimate]}, or {@code [orbits]} in a job without that */
    Optional<ServiceTable> strategy(TopTable method, Optional<Section> estimate) {
        String orbits = TopTable.ORBITS.key();
        if (method == TopTable.ESTIMATE && root.has(orbits)) {
            root.child(orbits);
            root.refuse(orbits, "is for jobs without [estimate]. Move its keys to that table.");
        }
        Section section =
                (method == TopTable.ESTIMATE ? estimate : root.child(orbits)).orElseGet(() -> root.blank(method.key()));
        return find(section, method.selector(), EstimationStrategy.class, method.defaultType())
                .flatMap(service -> bind(method.key(), section, service));
    }

    Optional<Earth> earth(Optional<Span> span) {
        return single(TopTable.EARTH)
                .flatMap(table -> span.flatMap(days ->
                        table.create((EarthModel<Record> model, Record options) -> model.create(options, days))))
                .map(Bound::value);
    }
}

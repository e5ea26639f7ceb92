package cma.runtime.services;

import cma.api.service.Help;
import cma.runtime.options.Section;
import java.util.Optional;

/** The key by which any table that names a service may choose among the bundles that offer it. */
public record Pin(
        @Help(
                "Takes the service from this bundle, whatever its ranking: a symbolic name, which a space and a version may follow")
        Optional<String> bundle) {
    public static final String KEY = "bundle";

    /** The service that the table pins in place of the winner, or else the winner. Empty after a problem. */
    public static Optional<Installed> choose(Section table, Installed winner, Registry registry) {
        return table.bind(Pin.class)
                .flatMap(pin -> table.attempt(() -> pin.bundle()
                        .map(bundle -> registry.pinned(winner.point(), winner.name(), bundle))
                        .orElse(winner)));
    }
}

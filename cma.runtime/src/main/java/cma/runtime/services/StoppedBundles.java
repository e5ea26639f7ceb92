package cma.runtime.services;

import cma.runtime.options.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The services that stopped bundles would give, from their components' descriptions. */
public record StoppedBundles(List<Offer> offers) {
    public static final StoppedBundles NONE = new StoppedBundles(List.of());

    private static final Pattern INTERFACE = Pattern.compile("<provide\\s+interface=\"([^\"]+)\"");
    private static final Pattern NAME =
            Pattern.compile("<property(?=[^>]*\\sname=\"cma\\.service\\.name\")[^>]*\\svalue=\"([^\"]+)\"");

    /** @param name empty for a service without one */
    public record Offer(String bundle, String type, String name) {}

    /** Without the plugins that do not resolve, of which the launcher warns. */
    public static StoppedBundles in(BundleContext context) {
        List<Offer> offers = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            String header =
                    bundle.getState() == Bundle.RESOLVED ? bundle.getHeaders().get("Service-Component") : null;
            for (String path :
                    header == null ? List.<String>of() : List.of(header.strip().split("\\s*,\\s*"))) {
                int slash = path.lastIndexOf('/');
                Enumeration<URL> entries =
                        bundle.findEntries("/" + path.substring(0, slash + 1), path.substring(slash + 1), false);
                if (entries != null) {
                    Collections.list(entries).forEach(entry -> offers.addAll(read(bundle, entry)));
                }
            }
        }
        return new StoppedBundles(List.copyOf(offers));
    }

    private static List<Offer> read(Bundle bundle, URL description) {
        try (InputStream in = description.openStream()) {
            String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            String name = groups(NAME, xml).findFirst().orElse("");
            return groups(INTERFACE, xml)
                    .map(type -> new Offer(bundle.getSymbolicName(), type, name))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<String> groups(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }

    /** If a stopped bundle holds that service, a message that says so. */
    public Optional<String> holding(Class<?> point, String name) {
        return those(offer -> offer.type().equals(point.getName())
                        && Spelling.meant(name, List.of(offer.name())).isPresent())
                .map(bundles -> "the " + Installed.kindOf(point) + " '" + name + "' is in " + bundles);
    }

    /** The end of a sentence that names the stopped bundles with services of that kind, and the remedy. */
    public Optional<String> withAny(Class<?> point) {
        return those(offer -> offer.type().equals(point.getName()));
    }

    /** For a failure that names none of them, and may still come from what they hold. */
    public Optional<String> reminder(String message) {
        return offers.stream().anyMatch(offer -> message.contains("'start " + offer.bundle()))
                ? Optional.empty()
                : those(offer -> true).map(bundles -> "This ran without " + bundles);
    }

    private Optional<String> those(Predicate<Offer> wanted) {
        List<String> names = offers.stream()
                .filter(wanted)
                .map(Offer::bundle)
                .distinct()
                .sorted()
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of((names.size() == 1
                        ? "the bundle " + names.get(0) + ", which is stopped."
                        : "the bundles " + String.join(", ", names) + ", which are stopped.")
                + " Type 'start " + String.join(" ", names) + "' in the shell.");
    }
}

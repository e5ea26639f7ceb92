package cma.runtime.shell;

import cma.runtime.options.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;

/** Finds the bundle that a word means, and knows those that the shell itself runs on. */
record InstalledBundles(BundleContext context) {
    /** What the shell needs as services, which its wiring does not show. */
    private static final String SERVICES = "org\\.apache\\.felix\\.(scr|configadmin|gogo\\..*)";

    static String describe(Bundle bundle) {
        return bundle.getSymbolicName() + " (bundle " + bundle.getBundleId() + ")";
    }

    List<String> names() {
        return Stream.of(context.getBundles())
                .map(Bundle::getSymbolicName)
                .filter(Objects::nonNull)
                .toList();
    }

    /** @throws IllegalArgumentException unless the word is a bundle, or the id, name or location of one */
    Bundle get(Object word) {
        return find(word).orElseThrow(() -> {
            String advice = isId(word.toString()) ? "" : Spelling.advice(word.toString(), names());
            return new IllegalArgumentException("there is no bundle " + word + ". "
                    + (advice.startsWith("Did you mean") ? advice.substring(0, advice.indexOf('?') + 1) + " " : "")
                    + "'lb -s' lists the ids and names.");
        });
    }

    Optional<Bundle> find(Object word) {
        if (word instanceof Bundle bundle) {
            return Optional.of(bundle);
        }
        String text = word.toString();
        if (isId(text)) {
            return Optional.ofNullable(context.getBundle(Long.parseLong(text)));
        }
        List<Bundle> found = Stream.of(context.getBundles())
                .filter(bundle -> text.equals(bundle.getSymbolicName())
                        || text.equals(bundle.getSymbolicName() + "/" + bundle.getVersion())
                        || text.equals(bundle.getLocation()))
                .toList();
        if (found.size() > 1) {
            throw new IllegalArgumentException("several bundles are named " + text + ". Give an id: "
                    + found.stream()
                            .map(bundle -> bundle.getBundleId() + " for version " + bundle.getVersion())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return found.stream().findFirst();
    }

    private static boolean isId(String word) {
        return word.matches("-?\\d{1,18}");
    }

    /** @param done what would be done to it, such as {@code stopped} */
    void refuseIfNeeded(Bundle bundle, String done) {
        if (needed().contains(bundle)) {
            throw new IllegalArgumentException(
                    describe(bundle) + " cannot be " + done + ", as the shell itself needs it. 'exit' ends the shell.");
        }
    }

    private Set<Bundle> needed() {
        List<Bundle> open = new ArrayList<>(List.of(context.getBundle(0), context.getBundle()));
        Stream.of(context.getBundles())
                .filter(bundle -> String.valueOf(bundle.getSymbolicName()).matches(SERVICES))
                .forEach(open::add);
        Set<Bundle> needed = new HashSet<>();
        while (!open.isEmpty()) {
            Bundle bundle = open.remove(open.size() - 1);
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            if (needed.add(bundle) && wiring != null) {
                wiring.getRequiredWires(null)
                        .forEach(wire -> open.add(wire.getProvider().getBundle()));
            }
        }
        return needed;
    }
}

package cma.runtime.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.Reflective;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Checks the arguments of Felix's other commands that take a bundle or can stop one, and hands them on. */
final class FelixCommands {
    private static final String NEEDED_COMPONENTS = "cma\\.runtime\\.(cli|shell)\\..*";

    static final Map<String, String> USAGE = Map.of(
            "felix:headers", "headers [BUNDLE...]: shows the manifests of bundles, given by id or name",
            "felix:which", "which BUNDLE CLASS: tells from where a bundle loads a class",
            "felix:inspect",
                    "felix:inspect capability|requirement NAMESPACE [BUNDLE...]: shows what bundles give or need",
            "felix:bundlelevel",
                    "bundlelevel BUNDLE, bundlelevel -s LEVEL BUNDLE..., bundlelevel -i LEVEL: shows or sets start levels",
            "felix:frameworklevel", "frameworklevel [LEVEL]: shows or sets the framework's start level",
            "scr:enable", "scr:enable NAME: enables a component",
            "scr:disable", "scr:disable NAME: disables a component");

    private final BundleContext context;
    private final InstalledBundles bundles;

    FelixCommands(BundleContext context) {
        this.context = context;
        bundles = new InstalledBundles(context);
    }

    Map<String, Function> byName() {
        return Map.of(
                "headers", (session, words) -> call(session, "headers", withBundles(words, 0, words.size())),
                "which", (session, words) -> call(session, "which", withBundles(words, 0, 1)),
                "inspect", (session, words) -> call(session, "inspect", withBundles(words, 2, words.size())),
                "bundlelevel", this::bundleLevel,
                "frameworklevel", this::frameworkLevel);
    }

    /** Gives {@code scr:enable} or {@code scr:disable}, which take any part of a name, in any case. */
    Function component(String command) {
        return (session, words) -> {
            String part = words.size() == 1 ? words.get(0).toString().toLowerCase(Locale.ROOT) : "";
            if (part.isEmpty()) {
                throw new IllegalArgumentException("one name is needed. " + USAGE.get("scr:" + command) + ".");
            }
            List<String> meant = context
                    .getService(context.getServiceReference(ServiceComponentRuntime.class))
                    .getComponentDescriptionDTOs()
                    .stream()
                    .map(component -> component.name)
                    .filter(name -> name.toLowerCase(Locale.ROOT).contains(part))
                    .toList();
            if (meant.isEmpty()) {
                throw new IllegalArgumentException(
                        "there is no component " + words.get(0) + ". 'scr:list' lists the names.");
            } else if (command.equals("disable") && meant.stream().anyMatch(name -> name.matches(NEEDED_COMPONENTS))) {
                throw new IllegalArgumentException(words.get(0)
                        + " cannot be disabled, as the shell itself needs it. Give another component's full name.");
            }
            return call(session, command, words);
        };
    }

    /** One word alone is a bundle to ask about. Otherwise the bundles follow the options and a level. */
    private @Nullable Object bundleLevel(CommandSession session, List<Object> words) throws Exception {
        if (words.size() == 1) {
            return call(session, "bundlelevel", withBundles(words, 0, 1));
        }
        int options = (int) words.stream()
                .takeWhile(word -> word.toString().startsWith("-"))
                .count();
        List<Object> arguments = withBundles(words, options + 1, words.size());
        for (Object argument : arguments) {
            if (argument instanceof Bundle bundle) {
                bundles.refuseIfNeeded(bundle, "moved to another level");
            }
        }
        return call(session, "bundlelevel", arguments);
    }

    private @Nullable Object frameworkLevel(CommandSession session, List<Object> words) throws Exception {
        if (!words.isEmpty() && !words.get(0).toString().matches("[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException("frameworklevel takes a level from 1 on, where the shell itself runs.");
        }
        return call(session, "frameworklevel", words);
    }

    private List<Object> withBundles(List<Object> words, int from, int to) {
        List<Object> arguments = new ArrayList<>(words);
        for (int i = from; i < Math.min(to, words.size()); i++) {
            arguments.set(i, bundles.get(words.get(i)));
        }
        return arguments;
    }

    private @Nullable Object call(CommandSession session, String name, List<Object> arguments) throws Exception {
        ServiceReference<?> reference = original(name);
        try {
            return Reflective.invoke(session, context.getService(reference), name, arguments);
        } finally {
            context.ungetService(reference);
        }
    }

    private ServiceReference<?> original(String name) throws InvalidSyntaxException {
        String filter = "(&(|(osgi.command.scope=felix)(osgi.command.scope=scr))(osgi.command.function=" + name + "))";
        return Stream.of(Objects.requireNonNull(context.getAllServiceReferences(null, filter)))
                .filter(reference -> !reference.getBundle().equals(context.getBundle()))
                .findFirst()
                .orElseThrow();
    }
}

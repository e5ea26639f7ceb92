package cma.runtime.launch;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** A running Felix with the bundles of one installation. Several may run in one process, and each runs many commands. */
public final class Platform implements AutoCloseable {
    private static final long STOP_MILLIS = 10_000;

    private final Framework framework;
    private final BundleCache cache;

    private Platform(Framework framework, BundleCache cache) {
        this.framework = framework;
        this.cache = cache;
    }

    /**
     * @param home the installation: the folder with {@code bundles/} and {@code conf/}. The jars of its {@code lib/} must
     *     be on the class path.
     * @throws LaunchException if a bundle does not start
     */
    public static Platform start(Path home) {
        try {
            Map<String, String> properties = properties(home.resolve("conf/framework.properties"));
            List<Path> jars = jars(home.resolve("bundles"));
            FrameworkFactory factory = ServiceLoader.load(FrameworkFactory.class, Platform.class.getClassLoader())
                    .findFirst()
                    .orElseThrow(() -> new LaunchException(
                            "Felix is not on the class path. Add the jars of " + home.resolve("lib") + ".", null));
            BundleCache cache = new BundleCache();
            properties.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
            Platform platform = new Platform(factory.newFramework(properties), cache);
            try {
                platform.framework.start();
                platform.install(jars);
            } catch (BundleException | RuntimeException e) {
                platform.close();
                throw e;
            }
            return platform;
        } catch (IOException | BundleException e) {
            throw new LaunchException("The installation in " + home + " cannot start: " + e, e);
        }
    }

    /** The context of the system bundle. */
    public BundleContext context() {
        return framework.getBundleContext();
    }

    /**
     * Runs one command line, as {@code cma} would in that working directory.
     *
     * @return the exit status
     */
    public int run(List<String> arguments, Path directory, PrintStream out, PrintStream err) {
        return run(arguments, directory, out, err, false);
    }

    /** The bundles do not see this package, so the call crosses over in types of the JDK. */
    @SuppressWarnings("unchecked")
    int run(List<String> arguments, Path directory, PrintStream out, PrintStream err, boolean terminal) {
        ServiceReference<?> reference = entry();
        try {
            return ((ToIntFunction<Map<String, Object>>) context().getService(reference))
                    .applyAsInt(Map.of(
                            "arguments",
                            arguments,
                            "directory",
                            directory,
                            "out",
                            out,
                            "err",
                            err,
                            "terminal",
                            terminal));
        } finally {
            context().ungetService(reference);
        }
    }

    private ServiceReference<?> entry() {
        try {
            ServiceReference<?>[] found =
                    context().getAllServiceReferences(ToIntFunction.class.getName(), "(cma.entry=command-line)");
            if (found == null) {
                throw new LaunchException(
                        "The command line did not activate: the bundles cma.runtime and org.apache.felix.scr"
                                + " must both be in the installation's bundles/.",
                        null);
            }
            return found[0];
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private void install(List<Path> jars) {
        List<Bundle> bundles = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (Path jar : jars) {
            try {
                Bundle bundle =
                        context().installBundle("reference:" + jar.toFile().toURI());
                if (bundle.getSymbolicName() == null) {
                    failures.add(jar + " is no bundle: its manifest has no Bundle-SymbolicName.");
                } else if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundles.add(bundle);
                }
            } catch (BundleException e) {
                failures.add(jar + " cannot be installed: " + Diagnosis.of(e));
            }
        }
        for (Bundle bundle : bundles) {
            try {
                bundle.start();
            } catch (BundleException e) {
                failures.add("The bundle " + bundle.getSymbolicName() + " " + bundle.getVersion() + " does not start: "
                        + Diagnosis.of(e));
            }
        }
        if (!failures.isEmpty()) {
            throw new LaunchException(String.join("\n", failures), null);
        }
    }

    private static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
            return files.filter(file -> file.toString().endsWith(".jar") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }

    private static Map<String, String> properties(Path file) throws IOException {
        Properties properties = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            properties.load(in);
        }
        Map<String, String> map = new HashMap<>();
        properties.stringPropertyNames().forEach(name -> map.put(name, properties.getProperty(name)));
        return map;
    }

    @Override
    public void close() {
        try (cache) {
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
        } catch (BundleException e) {
            throw new LaunchException("Felix did not stop: " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

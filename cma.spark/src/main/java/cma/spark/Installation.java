package cma.spark;

import cma.api.service.InputException;
import cma.spark.wire.Cluster;
import cma.spark.wire.ExecutorFiles;
import cma.spark.wire.Jars;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The installation that this bundle runs in: its part for Spark, and what the executors get of it. */
final class Installation {
    private static final String IN_PLACE = "reference:";
    private static final String DRIVER = "cma.spark.cluster.Driver";

    /** Kept for good, as Spark's native libraries load only once in a process. */
    private static @Nullable ClassLoader spark;

    private Installation() {}

    /** @throws InputException if the part for Spark is not there */
    static void requireSpark() {
        if (!Files.isRegularFile(home().resolve("spark/cma-spark.jar"))) {
            throw new InputException(
                    "Spark is an optional part, which this installation lacks. Unpack cma-spark-" + own().getVersion()
                            + ".zip in " + home()
                            + ". In a checkout, 'mvn package' makes that archive, and './cma' adds the part when it is given --spark.");
        }
    }

    /** One that is not started yet. Its calls are made in Spark's class loader. */
    static Cluster cluster() throws IOException {
        requireSpark();
        ClassLoader loader = sparkLoader();
        Object driver;
        try {
            driver = loader.loadClass(DRIVER).getConstructor().newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IOException(home().resolve("spark") + " is damaged (" + e + "). Unpack it again.", e);
        }
        return (Cluster) Proxy.newProxyInstance(
                Cluster.class.getClassLoader(), new Class<?>[] {Cluster.class}, (proxy, method, arguments) -> {
                    ClassLoader before = Thread.currentThread().getContextClassLoader();
                    Thread.currentThread().setContextClassLoader(loader);
                    try {
                        return driver.getClass()
                                .getMethod(method.getName(), method.getParameterTypes())
                                .invoke(driver, arguments);
                    } catch (InvocationTargetException e) {
                        throw Objects.requireNonNullElse(e.getCause(), e);
                    } finally {
                        Thread.currentThread().setContextClassLoader(before);
                    }
                });
    }

    /** Under spark-submit, the framework's own loader has the cluster's Spark. */
    private static synchronized ClassLoader sparkLoader() throws IOException {
        if (spark == null) {
            ClassLoader framework = Objects.requireNonNull(Bundle.class.getClassLoader());
            if (Boolean.getBoolean("cma.submitted")) {
                spark = framework;
            } else {
                List<Path> jars = new ArrayList<>(Jars.in(home().resolve("spark/jars")));
                jars.add(home().resolve("spark/cma-spark.jar"));
                spark = Jars.loader(jars, ClassLoader.getPlatformClassLoader());
            }
        }
        return spark;
    }

    /** @param scratch takes the plugins as Felix runs them, since their jars may have changed */
    static Map<String, List<Path>> parcel(Path scratch) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (Bundle bundle : bundles()) {
            jars.add(
                    bundle.getLocation().startsWith(IN_PLACE)
                            ? jar(bundle)
                            : pack(bundle, scratch.resolve("plugin-" + bundle.getBundleId() + ".jar")));
        }
        return Map.of(
                ExecutorFiles.BUNDLES,
                jars,
                ExecutorFiles.CLASS_PATH,
                Jars.ofLauncher(home()),
                ExecutorFiles.PROPERTIES,
                List.of(home().resolve("conf/framework.properties")));
    }

    static List<String> bundleNames() {
        return bundles().stream().map(Codec::name).toList();
    }

    /** Without the framework, the shell, and plugins that did not start. */
    private static List<Bundle> bundles() {
        return Stream.of(own().getBundleContext().getBundles())
                .filter(bundle ->
                        bundle.getBundleId() != 0 && !bundle.getLocation().contains("/bundles/shell/"))
                .filter(bundle -> bundle.getState()
                        == (bundle.getHeaders().get("Fragment-Host") == null ? Bundle.ACTIVE : Bundle.RESOLVED))
                .sorted()
                .toList();
    }

    private static Path pack(Bundle bundle, Path jar) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            pack(bundle, "/", out);
        }
        return jar;
    }

    private static void pack(Bundle bundle, String folder, ZipOutputStream out) throws IOException {
        Enumeration<String> paths = bundle.getEntryPaths(folder);
        for (String path : paths == null ? List.<String>of() : Collections.list(paths)) {
            out.putNextEntry(new ZipEntry(path));
            if (path.endsWith("/")) {
                pack(bundle, path, out);
            } else {
                try (InputStream in = bundle.getEntry(path).openStream()) {
                    in.transferTo(out);
                }
            }
        }
    }

    private static Path home() {
        return jar(own()).resolveSibling("..").normalize();
    }

    private static Path jar(Bundle bundle) {
        return Path.of(URI.create(bundle.getLocation().substring(IN_PLACE.length())));
    }

    private static Bundle own() {
        return FrameworkUtil.getBundle(Installation.class);
    }
}

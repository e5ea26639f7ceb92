package cma.spark.cluster;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.util.Utils;

/** Makes Spark's context, with our defaults under the user's settings, and our serializer over them. */
final class Contexts {
    private static final Pattern LOCAL_CLUSTER =
            Pattern.compile("local-cluster\\[\\s*(\\d+)\\s*,\\s*(\\d+)\\s*,\\s*(\\d+)\\s*]");
    private static final String LOOPBACK = "127.0.0.1";

    private Contexts() {}

    static JavaSparkContext start(Map<String, String> settings) {
        SparkConf conf = new SparkConf();
        settings.forEach(conf::set);
        // Kryo, the default of many clusters, cannot write our records. The bulk is arrays of bytes, so it gains
        // nothing.
        conf.set("spark.serializer", JavaSerializer.class.getName()).set("spark.kryo.registrationRequired", "false");
        if (!Boolean.getBoolean("cma.submitted")) {
            conf.set("spark.jars", (ownJar().toUri() + "," + conf.get("spark.jars", "")).replaceFirst(",$", ""));
        }
        Map.of(
                        "spark.app.name", "CMA",
                        "spark.ui.showConsoleProgress", "false",
                        "spark.scheduler.minRegisteredResourcesRatio", "1",
                        // Any executor does as well as another.
                        "spark.locality.wait", "0",
                        // Blocks do not compress, and a stream must not keep those that it has written.
                        "spark.shuffle.compress", "false",
                        "spark.shuffle.spill.compress", "false",
                        "spark.serializer.objectStreamReset", "1",
                        "spark.executor.defaultJavaOptions",
                                "-XX:+UseParallelGC -XX:MaxNewSize=256m -Xlog:gc+ergo=off -Dfile.encoding=UTF-8",
                        "spark.executorEnv.LC_ALL", "C.UTF-8")
                .forEach(conf::setIfMissing);
        String master = conf.get("spark.master");
        if (master.startsWith("local")) {
            Utils.setCustomHostname(LOOPBACK);
            conf.setIfMissing("spark.driver.host", LOOPBACK).setIfMissing("spark.ui.enabled", "false");
        }
        Matcher local = LOCAL_CLUSTER.matcher(master);
        return local.matches() ? startLocalCluster(conf, local) : new JavaSparkContext(conf);
    }

    private static JavaSparkContext startLocalCluster(SparkConf conf, Matcher sizes) {
        Map.of(
                        "spark.cores.max",
                        String.valueOf(Integer.parseInt(sizes.group(1)) * Integer.parseInt(sizes.group(2))),
                        "spark.executor.memory",
                        sizes.group(3) + "m",
                        "spark.executorEnv.SPARK_LOCAL_IP",
                        LOOPBACK,
                        "spark.executorEnv.SPARK_SCALA_VERSION",
                        "2.13",
                        "spark.shuffle.io.retryWait",
                        "1s")
                .forEach(conf::setIfMissing);
        // Only while these are set do the workers find Spark's jars without SPARK_HOME, and keep their files out of it.
        Map<String, String> properties =
                Map.of("spark.testing", "true", "spark.test.home", String.valueOf(ownJar().getParent()));
        properties.forEach(System::setProperty);
        try {
            return new JavaSparkContext(conf);
        } finally {
            properties.keySet().forEach(System::clearProperty);
        }
    }

    /** Sends Spark's log to standard error, or nowhere. */
    static void showLog(boolean wanted) {
        // First, or Spark's own set-up would undo ours.
        new SparkConf(false).initializeLogIfNecessary(false, true);
        String resource = wanted ? "/org/apache/spark/log4j2-defaults.properties" : "silent.properties";
        LoggerContext.getContext(SparkConf.class.getClassLoader(), false, null)
                .setConfigLocation(URI.create(String.valueOf(Contexts.class.getResource(resource))));
    }

    /** It lies in {@code spark/} of the installation. */
    static Path ownJar() {
        try {
            return Path.of(Contexts.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}

package cma.spark.cluster;

import cma.spark.wire.ExecutorFiles;
import cma.spark.wire.Jars;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The driver's platform, on its way to the executors.
 *
 * @param names of the files, by their roles in {@link ExecutorFiles}
 * @param checksums by name
 */
record Shipment(Map<String, List<String>> names, Map<String, String> checksums) implements Serializable {

    static Shipment send(Map<String, List<Path>> parcel, JavaSparkContext spark) throws IOException {
        Map<String, List<String>> names = new HashMap<>();
        Map<String, String> checksums = new TreeMap<>();
        for (Map.Entry<String, List<Path>> role : parcel.entrySet()) {
            for (Path file : role.getValue()) {
                String name = String.valueOf(file.getFileName());
                names.computeIfAbsent(role.getKey(), key -> new ArrayList<>()).add(name);
                if (checksums.put(name, checksum(file)) == null) {
                    spark.addFile(file.toUri().toString());
                }
            }
        }
        return new Shipment(names, checksums);
    }

    /** On an executor: checks the files, starts Felix apart from Spark's classes, and returns the way into it. */
    @SuppressWarnings("unchecked")
    BiFunction<byte[], int[], Stream<byte[]>> start() throws IOException {
        for (Map.Entry<String, String> file : checksums.entrySet()) {
            if (!checksum(Path.of(SparkFiles.get(file.getKey()))).equals(file.getValue())) {
                throw new IOException("an executor's " + file.getKey()
                        + " does not have the checksum of the driver's. Leave the installation as it is during a run");
            }
        }
        liftNativeLimits();
        ClassLoader loader = Jars.loader(files(ExecutorFiles.CLASS_PATH), ClassLoader.getPlatformClassLoader());
        try {
            Class<?> type = loader.loadClass("cma.runtime.launch.Platform");
            Object platform = type.getMethod("start", Path.class, List.class)
                    .invoke(null, files(ExecutorFiles.PROPERTIES).get(0), files(ExecutorFiles.BUNDLES));
            return (BiFunction<byte[], int[], Stream<byte[]>>)
                    type.getMethod("service", String.class).invoke(platform, "spark-executor");
        } catch (ReflectiveOperationException e) {
            throw new IOException(
                    "Felix does not start on an executor: "
                            + (e instanceof InvocationTargetException ? e.getCause() : e),
                    e);
        }
    }

    /** Large matrices lie outside the heap, where JavaCPP must set no limit of its own. */
    static void liftNativeLimits() {
        System.setProperty("org.bytedeco.javacpp.maxBytes", "0");
        System.setProperty("org.bytedeco.javacpp.maxPhysicalBytes", "0");
    }

    private List<Path> files(String role) {
        return Objects.requireNonNull(names.get(role)).stream()
                .map(name -> Path.of(SparkFiles.get(name)))
                .toList();
    }

    private static String checksum(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}

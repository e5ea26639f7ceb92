package cma.itest;

import cma.api.earth.Earth;
import cma.api.force.Force;
import cma.api.force.ForceModel;
import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.Unit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** A plugin whose force shadows {@code relativity} and misbehaves on request. */
public final class ProbePlugin implements BundleActivator {
    public enum Deed {
        NOTHING,
        NAN,
        THROW,
        STOP,
        UNINSTALL
    }

    public record Options(
            @Help("What it does when evaluated") @Default("nothing")
            Deed deed,

            @Help("The acceleration") @Default("0 nm/s2") @Unit("m/s2")
            double push) {}

    public record Model(Bundle bundle) implements ForceModel<Options> {
        @Override
        public Force create(Options options, Earth earth) {
            return Force.ofAcceleration(state -> evaluate(options));
        }

        private synchronized Vector3D evaluate(Options options) {
            try {
                if (options.deed() == Deed.THROW) {
                    throw new ArithmeticException("probe");
                } else if (options.deed() == Deed.STOP) {
                    bundle.stop();
                } else if (options.deed() == Deed.UNINSTALL) {
                    bundle.uninstall();
                    return Late.value();
                }
            } catch (BundleException e) {
                throw new IllegalStateException(e);
            }
            return options.deed() == Deed.NAN ? Vector3D.NaN : new Vector3D(options.push(), 0, 0);
        }
    }

    /** First loaded after the bundle is gone. */
    static final class Late {
        private Late() {}

        static Vector3D value() {
            return Vector3D.ZERO;
        }
    }

    @Override
    @SuppressWarnings("JdkObsolete")
    public void start(BundleContext context) {
        Dictionary<String, Object> properties = new Hashtable<>();
        properties.put("cma.service.name", "relativity");
        properties.put(
                Constants.SERVICE_RANKING, context.getBundle().getVersion().getMajor());
        context.registerService(ForceModel.class.getName(), new Model(context.getBundle()), properties);
    }

    @Override
    public void stop(BundleContext context) {}

    /** Installs and starts a bundle that lacks the class of its component. */
    static void installBroken(BundleContext context) throws IOException, BundleException {
        String component = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="broken">
                  <implementation class="lab.Missing"/>
                  <property name="cma.service.name" value="broken"/>
                  <service><provide interface="cma.api.force.ForceModel"/></service>
                </scr:component>
                """;
        install(
                context,
                "lab.broken",
                "1.0.0",
                Map.of("Service-Component", "broken.xml"),
                Map.of("broken.xml", component.getBytes(StandardCharsets.UTF_8)));
    }

    /** Installs and starts the bundle {@code lab.probe}, whose ranking is its major version. */
    static void install(BundleContext context, String version) throws IOException, BundleException {
        Map<String, byte[]> files = new TreeMap<>();
        for (Class<?> type : ProbePlugin.class.getNestMembers()) {
            String name = type.getName().replace('.', '/') + ".class";
            try (InputStream in = Objects.requireNonNull(type.getResourceAsStream("/" + name))) {
                files.put(name, in.readAllBytes());
            }
        }
        install(context, "lab.probe", version, Map.of("Bundle-Activator", ProbePlugin.class.getName()), files);
    }

    private static void install(
            BundleContext context, String name, String version, Map<String, String> headers, Map<String, byte[]> files)
            throws IOException, BundleException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        name,
                        "Bundle-Version",
                        version,
                        "DynamicImport-Package",
                        "*")
                .forEach(manifest.getMainAttributes()::putValue);
        headers.forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                jar.putNextEntry(new JarEntry(file.getKey()));
                jar.write(file.getValue());
            }
        }
        context.installBundle("probe:" + version, new ByteArrayInputStream(bytes.toByteArray()))
                .start();
    }
}

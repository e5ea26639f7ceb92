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
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Map;
import java.util.Objects;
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

    /** Installs and starts the bundle {@code lab.probe}, whose ranking is its major version. */
    static Bundle install(BundleContext context, String version) throws IOException, BundleException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        "lab.probe",
                        "Bundle-Version",
                        version,
                        "Bundle-Activator",
                        ProbePlugin.class.getName(),
                        "DynamicImport-Package",
                        "*")
                .forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Class<?> type : ProbePlugin.class.getNestMembers()) {
                String name = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(name));
                try (InputStream in = Objects.requireNonNull(type.getResourceAsStream("/" + name))) {
                    in.transferTo(jar);
                }
            }
        }
        Bundle bundle = context.installBundle("probe:" + version, new ByteArrayInputStream(bytes.toByteArray()));
        bundle.start();
        return bundle;
    }
}

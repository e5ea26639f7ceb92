package cma.runtime.cli;

import cma.api.service.InputException;
import cma.runtime.files.FileOptions;
import cma.runtime.files.FileStore;
import cma.runtime.job.Site;
import cma.runtime.options.Problems;
import cma.runtime.options.Section;
import cma.runtime.options.Toml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * Carries the site's file into Configuration Admin whenever it has changed. Commands read the configuration, not the
 * file, so a bundle may watch it or change it in a running process.
 */
final class SiteConfiguration {
    private static final String PID = "cma.site";

    private final ConfigurationAdmin admin;
    private final Optional<Path> named = Optional.ofNullable(System.getenv("CMA_SITE"))
            .filter(name -> !name.isBlank())
            .map(Path::of);
    private final Optional<Path> installed;
    private String published = "";

    SiteConfiguration(BundleContext context, ConfigurationAdmin admin) {
        this.admin = admin;
        // This bundle lies in bundles/ of the installation.
        installed = Optional.of(context.getBundle().getLocation().replaceFirst("^reference:", ""))
                .filter(location -> location.startsWith("file:"))
                .map(location -> Path.of(URI.create(location))
                        .resolveSibling("../conf/site.toml")
                        .normalize());
    }

    /** @throws InputException with every problem of the file or the configuration */
    synchronized Site read(FileStore command) {
        // A store of its own, since the site's file is no input of a result.
        FileStore store = new FileStore(command.registry(), command.absolute(Path.of("")), command.log());
        try {
            Configuration configuration = admin.getConfiguration(PID, "?");
            publish(configuration, store);
            Map<String, Object> values = new TreeMap<>();
            Dictionary<String, Object> properties = configuration.getProperties();
            if (properties != null) {
                Collections.list(properties.keys()).stream()
                        .filter(key -> !key.startsWith("service."))
                        .forEach(key -> values.put(key, properties.get(key)));
            }
            return bind(values, "the configuration " + PID, store.absolute(Path.of("")), store);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("JdkObsolete") // Configuration Admin takes a Dictionary.
    private void publish(Configuration configuration, FileStore store) throws IOException {
        if (named.isPresent() && !Files.isRegularFile(named.get())) {
            throw new InputException("CMA_SITE names " + named.get() + ", which is no file. Mend or unset it.");
        }
        Optional<Path> file = named.or(() -> installed.filter(Files::exists)).map(Path::toAbsolutePath);
        String text = file.map(store::text).orElse("");
        if (text.equals(published)) {
            return;
        }
        Site site = file.map(path -> bind(
                        Toml.parse(text, store.name(path)),
                        store.name(path),
                        Objects.requireNonNull(path.getParent()),
                        store))
                .orElse(Site.NONE);
        Dictionary<String, Object> properties = new Hashtable<>();
        site.threads().ifPresent(threads -> properties.put("threads", threads));
        site.memory().ifPresent(memory -> properties.put("memory", memory));
        site.data().ifPresent(data -> properties.put("data", data.toString()));
        site.blas().ifPresent(blas -> properties.put("blas", blas));
        configuration.update(properties);
        published = text;
    }

    private static Site bind(Map<String, Object> values, String name, Path folder, FileStore store) {
        Problems problems = Problems.in(name);
        Section section = Section.root(values, new FileOptions(store, folder), problems);
        Optional<Site> site = section.bind(Site.class);
        section.refuseOthers();
        problems.check();
        return site.orElseThrow();
    }
}

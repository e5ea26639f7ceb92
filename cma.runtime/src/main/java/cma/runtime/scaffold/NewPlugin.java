package cma.runtime.scaffold;

import cma.api.command.Command;
import cma.api.command.Session;
import cma.api.service.Argument;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.ServiceName;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Component;

/** {@code cma new-plugin KIND NAME}. A kind is whatever has templates among the resources. */
@Component
@ServiceName("new-plugin")
@Help("Writes a Maven project for a new plugin, with a working example and its test, into the folder NAME or --out")
public final class NewPlugin implements Command<NewPlugin.Options> {
    private static final String EXAMPLE = ".main.txt";
    private static final Pattern PLACEHOLDER = Pattern.compile("@([A-Z]+)@");

    public record Options(
            @Argument("KIND") @Help("The kind of service, as 'cma services' prints it, such as force-model")
            String kind,

            @Argument("NAME") @Help("The name of the service and its bundle, such as my-tide")
            String name) {}

    @Override
    public Result run(Options options, Session session) {
        BundleContext context = FrameworkUtil.getBundle(NewPlugin.class).getBundleContext();
        List<String> kinds = kinds(context);
        if (!kinds.contains(options.kind())) {
            throw new InputException("There is no template for the kind '" + options.kind() + "'. Choose one of "
                    + String.join(", ", kinds) + ".");
        }
        if (!options.name().matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new InputException("'" + options.name()
                    + "' cannot name a service. Use lower-case words joined by hyphens, such as my-tide.");
        }
        Path folder = session.place(options.name());
        requireUnused(folder);
        Map<String, String> files = files(options, home(context));
        files.forEach((file, text) ->
                session.write(folder.resolve(file), out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
        return new Result(
                "Wrote into " + folder + ":\n  " + String.join("\n  ", files.keySet())
                        + "\nRun 'mvn package' there to test the plugin and build target/" + options.name() + ".jar.",
                Map.of("folder", folder.toString(), "files", List.copyOf(files.keySet())));
    }

    private static List<String> kinds(BundleContext context) {
        String folder = NewPlugin.class.getPackageName().replace('.', '/');
        return Collections.list(context.getBundle().findEntries(folder, "*" + EXAMPLE, false)).stream()
                .map(url -> url.getPath().replaceFirst(".*/", "").replace(EXAMPLE, ""))
                .sorted()
                .toList();
    }

    private static Path home(BundleContext context) {
        String home = context.getProperty("cma.home");
        if (home == null) {
            throw new InputException(
                    "The installation's folder is not known. Start Java with -Dcma.home=FOLDER, as bin/cma does.");
        }
        return Path.of(home).toAbsolutePath().normalize();
    }

    private static void requireUnused(Path folder) {
        if (Files.exists(folder)) {
            String[] entries = folder.toFile().list();
            if (entries == null || entries.length > 0) {
                throw new InputException(folder
                        + " exists and is not an empty folder. Choose another name, or another folder with --out.");
            }
        }
    }

    /** The text of each file, by its path in the project. */
    private static Map<String, String> files(Options options, Path home) {
        // The ending keeps the class apart from those that it imports, such as Force.
        String type = Pattern.compile("(?:^|-)(.)")
                        .matcher(options.name())
                        .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT))
                + "Plugin";
        Map<String, String> values = Map.of(
                "NAME",
                options.name(),
                "KIND",
                options.kind(),
                "CLASS",
                type,
                "HOME",
                home.toString().replace("&", "&amp;").replace("<", "&lt;"));
        Map<String, String> files = new LinkedHashMap<>();
        files.put("README.md", template("readme.txt") + template(options.kind() + ".use.txt"));
        files.put("pom.xml", template("pom.txt"));
        files.put("src/main/java/lab/" + type + ".java", template(options.kind() + EXAMPLE));
        files.put("src/test/java/lab/" + type + "Test.java", template(options.kind() + ".test.txt"));
        files.replaceAll((file, text) -> PLACEHOLDER
                .matcher(text)
                .replaceAll(key -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(key.group(1))))));
        return files;
    }

    private static String template(String name) {
        try (InputStream in = Objects.requireNonNull(NewPlugin.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

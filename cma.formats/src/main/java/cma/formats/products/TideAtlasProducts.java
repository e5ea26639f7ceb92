package cma.formats.products;

import cma.api.data.Dataset;
import cma.api.data.Source;
import cma.api.recipe.Outline;
import cma.api.recipe.ProductFamily;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** The waves of a tide model from TU Graz. Their ICGEM headers call them gravity fields, and only their names tell better. */
@Component
@ServiceName("tide-atlas-products")
@Help("The files of the waves of a tide model as TU Graz publishes it")
public final class TideAtlasProducts implements ProductFamily {
    private static final Pattern NAME =
            Pattern.compile("([^/\\\\]+)_\\w{3}\\.\\w{3}_[^/\\\\]+_(?:cos|sin)\\.gfc(?:\\.gz)?$");
    private static final Pattern DEGREE = Pattern.compile("max_degree\\s+(\\d{1,4})");

    @Override
    public Optional<Outline> outline(Source source) throws IOException {
        Matcher name = NAME.matcher(source.name());
        Matcher degree = DEGREE.matcher(Skim.text(source.head()));
        if (!name.find() || !degree.find()) {
            return Optional.empty();
        }
        List<String> last = Skim.of(source).lastRow();
        if (last.size() < 5 || !last.get(1).equals(degree.group(1))) {
            return Optional.empty(); // the reader tells whether it is cut
        }
        return Optional.of(new Outline(
                "waves of " + name.group(1),
                "",
                Dataset.class,
                List.of(),
                Optional.empty(),
                Outline.Preference.NONE,
                Map.of("content", "wave of a tide model", "degree", Integer.parseInt(degree.group(1)))));
    }
}

package cma.formats.products;

import cma.api.data.Source;
import cma.api.gravity.Dealiasing;
import cma.api.recipe.Outline;
import cma.api.recipe.ProductFamily;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** GFZ's daily files of the atmosphere and the ocean. */
@Component
@ServiceName("aod1b-products")
@Help("The daily files of the de-aliasing product AOD1B with their releases")
public final class Aod1bProducts implements ProductFamily {
    static final String NAME = "AOD1B";

    private static final Pattern SETS = Pattern.compile("NUMBER OF DATA SETS\\s*:\\s*(\\d{1,4})");
    private static final Pattern DEGREE = Pattern.compile("MAXIMUM DEGREE\\s*:\\s*(\\d{1,3})");
    private static final Pattern FIRST_SET =
            Pattern.compile("DATA SET\\s*\\d+:\\s*(\\d{1,7}) COEFFICIENTS FOR (\\d{4}-\\d\\d-\\d\\d) 00:00:00");
    private static final Pattern SOFTWARE = Pattern.compile("SOFTWARE VERSION\\s*:\\s*[a-z_]+\\.(\\d\\d)");

    @Override
    public Optional<Outline> outline(Source source) throws IOException {
        String head = Skim.text(source.head());
        Matcher sets = SETS.matcher(head);
        Matcher first = FIRST_SET.matcher(head);
        Matcher degree = DEGREE.matcher(head);
        if (!sets.find() || !degree.find() || !first.find()) {
            return Optional.empty();
        }
        Epoch start;
        try {
            start = Epoch.of(LocalDate.parse(first.group(2)));
        } catch (DateTimeParseException e) {
            return Optional.empty(); // the reader names the line
        }
        Skim skim = Skim.of(source);
        long header = head.substring(0, first.start()).lines().count();
        long body = Long.parseLong(sets.group(1)) * (Long.parseLong(first.group(1)) + 1);
        if (skim.lines() - header < body) {
            return Optional.empty();
        }
        Matcher software = SOFTWARE.matcher(head);
        return Optional.of(new Outline(
                NAME,
                Level1bName.of(source).map(Level1bName::release).orElse(software.find() ? software.group(1) : ""),
                Dealiasing.class,
                List.of(),
                Optional.of(new Span(start, start.plus(Epoch.DAY))),
                Outline.Preference.NONE,
                Map.of("content", "de-aliasing coefficients", "degree", Integer.parseInt(degree.group(1)))));
    }
}

package cma.formats.gradients;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.GravityGradients;
import cma.api.data.GravityGradients.Axes;
import cma.api.data.GravityGradients.Element;
import cma.api.data.GravityGradients.Sample;
import cma.api.data.Source;
import cma.api.service.Help;
import cma.api.service.Keys;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.EpochOrder;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** CMA's own text format for gravity gradients. */
@Component
@ServiceName("gradient-table")
@Help("Gravity gradients of one satellite as plain text; read and written")
public final class GravityGradientsFormat implements FileFormat<NoOptions> {
    private static final String MAGIC = "cma-gravity-gradients";
    private static final int VERSION = 1;

    /** Two months at 1 Hz. */
    private static final int MOST_RECORDS = 5_400_000;

    /** In 1/s²: 300 times the largest gradient at the Earth's surface, but only 1 mE to a file that is in E. */
    private static final double LARGEST = 1e-3;

    @Override
    public boolean recognizes(Source source) {
        return Encodings.head(source).replace("\uFEFF", "").stripLeading().startsWith(MAGIC);
    }

    @Override
    public GravityGradients read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            int version = next(lines, MAGIC).integer(1, "the version");
            if (version != VERSION) {
                throw lines.error("The file has version " + version + ", but this CMA reads version " + VERSION
                        + ". Update CMA.");
            }
            next(lines, "satellite").word(1, "the satellite's name");
            String satellite = lines.text().substring("satellite".length()).strip();
            Axes axes = choice(next(lines, "frame"), 1, Axes.values());
            List<Element> components = components(next(lines, "components"));
            EpochOrder<Sample> samples = new EpochOrder<>("line", Sample::epoch);
            for (advance(lines); !lines.keyword().equals("end"); advance(lines)) {
                lines.requireRoom(samples.size(), MOST_RECORDS, "records");
                samples.add(sample(lines, components), lines.lineNumber());
            }
            while (lines.next()) {
                if (!isComment(lines)) {
                    throw lines.error("There is text after 'end'. Keep joined files apart.");
                }
            }
            return new GravityGradients(satellite, axes, components, samples.series(source::warn));
        }
    }

    private static List<Element> components(Lines lines) {
        List<Element> components = new ArrayList<>();
        do {
            Element next = choice(lines, components.size() + 1, Element.values());
            if (components.contains(next)) {
                throw lines.error("The component " + Keys.of(next) + " stands twice. Name each column once.");
            }
            components.add(next);
        } while (components.size() + 1 < lines.fields());
        return components;
    }

    private static Sample sample(Lines lines, List<Element> components) {
        String time = lines.word(0, "an epoch");
        Epoch epoch;
        try {
            epoch = Epoch.of(LocalDateTime.parse(time));
        } catch (DateTimeParseException e) {
            throw lines.expected("an epoch such as 2010-01-15T00:00:30, or 'end'", time);
        }
        double[] values = new double[components.size()];
        if (lines.fields() != 1 + values.length) {
            throw lines.error("The line has " + (lines.fields() - 1) + " values, but 'components' names "
                    + values.length + ". " + (lines.unterminated() ? Lines.CUT : "Give one for each."));
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = lines.number(1 + i, "a gravity gradient");
            if (Math.abs(values[i]) > LARGEST) {
                throw lines.error(lines.word(1 + i, "a gravity gradient")
                        + " is too large for a gravity gradient in 1/s2. Multiply values in E by 1e-9, and leave out"
                        + " epochs without a value.");
            }
        }
        return new Sample(epoch, values);
    }

    private static <E extends Enum<E>> E choice(Lines lines, int field, E[] choices) {
        String known = "one of " + Stream.of(choices).map(Keys::of).collect(Collectors.joining(", "));
        String word = lines.word(field, known);
        return Stream.of(choices)
                .filter(choice -> Keys.of(choice).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> lines.expected(known, word));
    }

    private static boolean isComment(Lines lines) {
        return lines.keyword().startsWith("#");
    }

    private static void advance(Lines lines) throws IOException {
        do {
            if (!lines.next()) {
                throw lines.error("The line 'end' is missing. " + Lines.CUT);
            }
        } while (isComment(lines));
    }

    private static Lines next(Lines lines, String keyword) throws IOException {
        advance(lines);
        return lines.startingWith(keyword);
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof GravityGradients;
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        GravityGradients gradients = (GravityGradients) content;
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write(MAGIC + " " + VERSION + "\nsatellite " + gradients.satellite() + "\nframe "
                + Keys.of(gradients.axes()) + "\ncomponents "
                + gradients.components().stream().map(Keys::of).collect(Collectors.joining(" "))
                + "\n# GPS time, then the components in 1/s2\n");
        for (Sample sample : gradients.samples()) {
            text.write(sample.epoch().toString());
            for (double value : sample.values()) {
                text.write(" " + value);
            }
            text.write('\n');
        }
        text.write("end\n");
        text.flush();
    }
}

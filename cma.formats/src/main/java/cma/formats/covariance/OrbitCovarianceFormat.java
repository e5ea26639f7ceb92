package cma.formats.covariance;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.orbit.OrbitCovariance;
import cma.api.service.Help;
import cma.api.service.Keys;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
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
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** CMA's own text format for the covariance of positions across epochs. */
@Component
@ServiceName("orbit-covariance")
@Help("The covariance of one satellite's positions across epochs, in blocks; read and written")
public final class OrbitCovarianceFormat implements FileFormat<NoOptions> {
    private static final String MAGIC = "cma-orbit-covariance";
    private static final int VERSION = 1;
    private static final int MOST_EPOCHS = 1440;

    @Override
    public boolean recognizes(Source source) {
        return Encodings.head(source).replace("\uFEFF", "").stripLeading().startsWith(MAGIC);
    }

    @Override
    public OrbitCovariance read(Source source, NoOptions options) throws IOException {
        try (Lines lines = Lines.ofMatrix(source)) {
            int version = next(lines, MAGIC).integer(1, "the version");
            if (version != VERSION) {
                throw lines.error("The file has version " + version + ", but this CMA reads version " + VERSION
                        + ". Update CMA.");
            }
            String satellite = next(lines, "satellite")
                    .text()
                    .substring("satellite".length())
                    .strip();
            String name = next(lines, "frame").word(1, "the frame");
            Frame frame = Stream.of(Frame.values())
                    .filter(known -> Keys.of(known).equals(name))
                    .findFirst()
                    .orElseThrow(() -> lines.expected("celestial or earth-fixed", name));
            List<OrbitCovariance.Block> blocks = new ArrayList<>();
            List<Epoch> epochs = new ArrayList<>();
            advance(lines);
            while (lines.keyword().equals("block")) {
                blocks.add(block(lines, epochs));
            }
            if (!lines.keyword().equals("end")) {
                throw lines.expected("'block' or 'end'", lines.keyword());
            }
            if (lines.next()) {
                throw lines.error("There is text after 'end'. Keep joined files apart.");
            }
            return new OrbitCovariance(satellite, frame, blocks);
        }
    }

    /** Reads up to the line after the block, and adds its epochs to those of the file. */
    private static OrbitCovariance.Block block(Lines lines, List<Epoch> epochs) throws IOException {
        int count = lines.integer(1, "the number of epochs", 1, MOST_EPOCHS);
        for (int i = 0; i < count; i++) {
            Epoch epoch = epoch(next(lines, "epoch"));
            if (!epochs.isEmpty() && !epoch.isAfter(epochs.get(epochs.size() - 1))) {
                throw lines.error("The epoch is not later than the one before. Put the epochs in order.");
            }
            epochs.add(epoch);
        }
        double[][] lower = new double[3 * count][];
        Arrays.setAll(lower, row -> new double[row + 1]);
        for (advance(lines); lines.startsWithNumber(); advance(lines)) {
            int i = lines.integer(0, "the row's epoch", 1, count) - 1;
            int j = lines.integer(1, "the column's epoch", 1, i + 1) - 1;
            for (int k = 0; k < 9; k++) {
                double value = lines.number(2 + k, "a covariance");
                if (3 * j + k % 3 <= 3 * i + k / 3) {
                    lower[3 * i + k / 3][3 * j + k % 3] = value;
                }
            }
        }
        for (int row = 0; row < lower.length; row++) {
            if (!(lower[row][row] > 0)) {
                throw lines.error(
                        "Epoch " + (row / 3 + 1) + " of the block before this line needs three positive variances.");
            }
        }
        return new OrbitCovariance.Block(epochs.subList(epochs.size() - count, epochs.size()), lower);
    }

    private static Epoch epoch(Lines lines) {
        String text = lines.word(1, "an epoch");
        try {
            return Epoch.of(LocalDateTime.parse(text));
        } catch (DateTimeParseException e) {
            throw lines.expected("an epoch such as 2014-01-15T00:00:30", text);
        }
    }

    private static void advance(Lines lines) throws IOException {
        if (!lines.next()) {
            throw lines.error("The line 'end' is missing. " + Lines.CUT);
        }
    }

    private static Lines next(Lines lines, String keyword) throws IOException {
        advance(lines);
        return lines.startingWith(keyword);
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof OrbitCovariance covariance
                && covariance.blocks().stream().allMatch(block -> block.epochs().size() <= MOST_EPOCHS);
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        if (!writes(content)) {
            throw new IllegalArgumentException(
                    "Only covariances in blocks of up to " + MOST_EPOCHS + " epochs are written");
        }
        OrbitCovariance covariance = (OrbitCovariance) content;
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write(MAGIC + " " + VERSION + "\nsatellite " + covariance.satellite() + "\nframe "
                + Keys.of(covariance.frame()) + "\n");
        for (OrbitCovariance.Block block : covariance.blocks()) {
            text.write("block " + block.epochs().size() + "\n");
            for (Epoch epoch : block.epochs()) {
                text.write("epoch " + epoch + "\n");
            }
            for (int i = 0; i < block.epochs().size(); i++) {
                for (int j = 0; j <= i; j++) {
                    text.write(pair(block, i, j));
                }
            }
        }
        text.write("end\n");
        text.flush();
    }

    /** The line of two epochs; none if they are independent. */
    private static String pair(OrbitCovariance.Block block, int i, int j) {
        double[] values = IntStream.range(0, 9)
                .mapToDouble(k -> block.at(3 * i + k / 3, 3 * j + k % 3))
                .toArray();
        return Arrays.stream(values).allMatch(value -> value == 0)
                ? ""
                : Arrays.stream(values)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" ", (i + 1) + " " + (j + 1) + " ", "\n"));
    }
}

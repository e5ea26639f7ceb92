package cma.gnss.formats;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.gnss.Antennas;
import cma.api.gnss.Tracking;
import cma.api.gnss.Transmitters;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.formats.orbit.Sp3Gnss;
import cma.gnss.formats.ObservationText.Layout;
import cma.testkit.FileFormatContract;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each format keeps the contract, takes text as it comes, and locates damage. */
class FormatContractsTest {
    abstract static class Contract extends FileFormatContract<NoOptions> {
        private final FileFormat<NoOptions> format;

        Contract(FileFormat<NoOptions> format) {
            this.format = format;
        }

        @Override
        protected FileFormat<NoOptions> service() {
            return format;
        }

        @Override
        protected NoOptions options() {
            return new NoOptions();
        }

        /** Names keep the letter case of their file. */
        @Override
        protected void assertReadBack(Dataset written, Dataset read) {
            assertThat(read)
                    .usingRecursiveComparison()
                    .withComparatorForType(Double::compare, Double.class)
                    .withComparatorForType(String.CASE_INSENSITIVE_ORDER, String.class)
                    .isEqualTo(written);
        }

        @Test
        void takesOtherEncodingsAndLineEnds(@TempDir Path folder) throws IOException {
            String text = Files.readString(sample(folder));
            Dataset clean = Samples.file(format, text, folder).read(Dataset.class);
            for (String variant : List.of(
                    text.replace("\n", "\r\n"),
                    text.replace("\n", "\r"),
                    text.replace("\n", "\r\r\n"),
                    "From Zürich\n\n" + text + "\n\n",
                    text.replace("\n", "  \n"),
                    text.toLowerCase(Locale.ROOT))) {
                for (Charset charset : List.of(StandardCharsets.ISO_8859_1, StandardCharsets.UTF_16)) {
                    TestFile file = TestFile.of(Files.writeString(folder.resolve("variant"), variant, charset), format);
                    assertThat(format.recognizes(file)).isTrue();
                    assertReadBack(clean, file.read(Dataset.class));
                }
            }
        }

        private boolean leavesOutAnAntenna(String text, Path folder) throws IOException {
            TestFile file = Samples.file(format, text, folder);
            file.read(Dataset.class);
            return file.warnings().stream()
                    .anyMatch(warning -> warning.matches("(?s)damaged antennas .* line \\d+: .*"));
        }

        @Test
        void locatesDamage(@TempDir Path folder) throws IOException {
            String text = Files.readString(sample(folder));
            Random random = new Random(10);
            int refused = 0;
            for (int trial = 0; trial < 200; trial++) {
                int at = random.nextInt(text.length());
                int end = Math.min(text.length(), at + random.nextInt(trial % 2 == 0 ? 3 : 90));
                String put = List.of("", "\n", " ", "&", "-", "9", "x", "é", "1e999", "99999999999999999999", ">", "*")
                        .get(random.nextInt(12));
                String damaged = text.substring(0, at) + put + text.substring(end);
                refused += attempt(damaged, folder).isEmpty() || leavesOutAnAntenna(damaged, folder) ? 1 : 0;
            }
            assertThat(refused).isGreaterThan(50);
        }

        /** What a cut file still gives is part of the whole file. */
        @Test
        void aCutChangesNoValue(@TempDir Path folder) throws IOException {
            String text = Files.readString(sample(folder));
            List<Object> whole = values(attempt(text, folder).orElseThrow());
            Random random = new Random(11);
            for (int trial = 1; trial < 200; trial++) {
                int length = trial < 120 ? text.length() - trial : random.nextInt(text.length());
                attempt(text.substring(0, length), folder)
                        .ifPresent(part ->
                                assertThat(whole).as("cut at %d", length).containsAll(values(part)));
            }
        }

        private Optional<Dataset> attempt(String text, Path folder) throws IOException {
            TestFile file = Samples.file(format, text, folder);
            try {
                return Optional.of(file.read(Dataset.class));
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file.name() + ", line ");
                return Optional.empty();
            }
        }

        private static List<Object> values(Dataset content) {
            List<Object> values = new ArrayList<>();
            if (content instanceof Tracking tracking) {
                tracking.samples().forEach(sample -> values.addAll(sample.signals()));
            } else if (content instanceof Transmitters transmitters) {
                transmitters
                        .samples()
                        .forEach(sample -> values.addAll(sample.positions().entrySet()));
                transmitters
                        .samples()
                        .forEach(sample -> values.addAll(sample.clocks().entrySet()));
            } else {
                ((Antennas) content)
                        .antennas()
                        .forEach(antenna ->
                                values.add(antenna.name() + antenna.carriers().size()));
            }
            return values;
        }
    }

    abstract static class Observations extends Contract {
        private final Layout layout;

        Observations(Layout layout) {
            super(new RinexObservations());
            this.layout = layout;
        }

        @Override
        protected Path sample(Path folder) throws IOException {
            return Files.writeString(
                    folder.resolve("sample"),
                    ObservationText.day(layout, file -> file.event(4, false, Rinex.line("", "COMMENT")))
                            .toString());
        }
    }

    @Nested
    class Rinex2 extends Observations {
        Rinex2() {
            super(Layout.RINEX_2);
        }
    }

    @Nested
    class Rinex3 extends Observations {
        Rinex3() {
            super(Layout.RINEX_3);
        }
    }

    @Nested
    class Compact1 extends Observations {
        Compact1() {
            super(Layout.CRINEX_1);
        }
    }

    @Nested
    class Compact3 extends Observations {
        Compact3() {
            super(Layout.CRINEX_3);
        }
    }

    @Nested
    class Orbits extends Contract {
        Orbits() {
            super(new Sp3Gnss());
        }

        @Override
        protected Path sample(Path folder) {
            return Samples.small("flags.sp3");
        }
    }

    @Nested
    class Clocks extends Contract {
        Clocks() {
            super(new RinexClock());
        }

        @Override
        protected Path sample(Path folder) {
            return Samples.small("wide.clk");
        }
    }

    @Nested
    class Calibrations extends Contract {
        Calibrations() {
            super(new Antex());
        }

        @Override
        protected Path sample(Path folder) {
            return Samples.small("small.atx");
        }
    }
}

package cma.formats;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.data.Dataset;
import cma.api.service.InputException;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for every reader of mission data. */
class MissionDamageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void oneReaderRecognisesEachFile(MissionSamples sample) {
        for (MissionSamples other : MissionSamples.values()) {
            assertThat(other.format().recognizes(sample.at(sample.path())))
                    .as("%s", other)
                    .isEqualTo(other.format().getClass() == sample.format().getClass());
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*BINARY|GOCE")
    void theWayOfWritingDoesNotMatter(MissionSamples sample) throws IOException {
        TestFile file = sample.edited(
                folder,
                text -> "\357\273\277# from a mail\n"
                        + text.replace("\n", "\r\n\r\n").replaceAll("(\\d)[eE]([-+]\\d)", "$1D$2"));
        assertThat(sample.format().recognizes(file)).isTrue();
        assertThat(file.read(Dataset.class)).usingRecursiveComparison().isEqualTo(sample.read(Dataset.class));
    }

    @ParameterizedTest
    @EnumSource
    void damageGivesALocatedError(MissionSamples sample) throws IOException {
        Random random = new Random(9);
        int refused = 0;
        for (int trial = 0; trial < 120; trial++) {
            TestFile file = sample.edited(folder, text -> damage(text, random));
            try {
                assertThat(file.read(Dataset.class).summary()).containsKey("content");
            } catch (InputException e) {
                assertThat(e)
                        .hasMessageStartingWith(file.name())
                        .hasMessageFindingMatch(", (line|record) \\d+: |announces|mix satellites");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(10);
    }

    private static String damage(String text, Random random) {
        int at = random.nextInt(text.length());
        String start = text.substring(0, at);
        List<String> intruders = List.of("\n", "-", "e999", "99999999999", "NaN", "<", " ");
        return switch (random.nextInt(4)) {
            case 0 -> start;
            case 1 -> start + (char) random.nextInt(256) + text.substring(at + 1);
            case 2 -> start + text.substring(Math.min(text.length(), at + random.nextInt(200)));
            default -> start + intruders.get(random.nextInt(intruders.size())) + text.substring(at);
        };
    }
}

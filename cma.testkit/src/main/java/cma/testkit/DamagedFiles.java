package cma.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.gravity.Stokes;
import cma.api.service.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** A seeded property test for a reader: whatever happens to a sound file, it gives a result or names the file. */
public final class DamagedFiles {

    /** Only there to end a reader that hangs. */
    private static final Duration FOR_EVER = Duration.ofMinutes(5);

    private static final String LIKELY_BYTES = "0123456789 .-+eEdD\n\t,;*#x";

    private DamagedFiles() {}

    /**
     * Cuts, repeats, drops or changes a line or a byte of the sample, 300 times or as often as the system property {@code
     * cma.damage.trials} says. Each outcome must be content without NaN or infinity, or an {@link InputException}.
     *
     * @param folder for the damaged copy
     */
    public static <O extends Record> void check(FileFormat<O> format, O options, Path sample, Path folder)
            throws IOException {
        byte[] sound;
        try (InputStream in = TestFile.of(sample, format, options).open()) {
            sound = in.readAllBytes();
        }
        boolean finite = isFinite(TestFile.of(sample, format, options).read(Dataset.class));
        assertTimeoutPreemptively(FOR_EVER, () -> {
            for (int seed = 0; seed < Integer.getInteger("cma.damage.trials", 300); seed++) {
                Damage damage = damage(sound, new Random(seed * 7919L));
                TestFile file = TestFile.of(Files.write(folder.resolve("damaged"), damage.bytes), format, options);
                String what = "seed " + seed + ", " + damage.words;
                try {
                    // A job may name the format, so the file is read whether it is recognised or not.
                    format.recognizes(file);
                    Dataset content = file.read(Dataset.class);
                    content.summary();
                    assertThat(!finite || isFinite(content))
                            .as("no NaN or infinity after %s", what)
                            .isTrue();
                } catch (InputException e) {
                    assertThat(e).as(what).hasMessageContaining(file.name());
                } catch (RuntimeException e) {
                    throw new AssertionError(what + " gave no InputException but " + e, e);
                }
            }
        });
    }

    private record Damage(String words, byte[] bytes) {}

    private static Damage damage(byte[] sound, Random random) {
        // Headers are short and tell the most, so they get half of the damage.
        int at = random.nextInt(random.nextBoolean() ? sound.length : Math.min(sound.length, 2000));
        int start = at;
        while (start > 0 && sound[start - 1] != '\n') {
            start--;
        }
        int end = at;
        while (end < sound.length - 1 && sound[end] != '\n') {
            end++;
        }
        end++;
        byte other = (byte)
                (random.nextInt(4) == 0
                        ? random.nextInt(256)
                        : LIKELY_BYTES.charAt(random.nextInt(LIKELY_BYTES.length())));
        return switch (random.nextInt(8)) {
            case 0 -> new Damage("a cut at byte " + at, Arrays.copyOf(sound, at));
            case 1 -> new Damage("a cut line at byte " + at, spliced(sound, at, end - 1));
            case 2 -> new Damage("a dropped line at byte " + start, spliced(sound, start, end));
            case 3 -> new Damage("a repeated line at byte " + start, spliced(sound, end, start));
            case 4 -> new Damage("a dropped byte at " + at, spliced(sound, at, at + 1));
            case 5 -> new Damage("a repeated byte at " + at, spliced(sound, at + 1, at));
            default -> new Damage("byte " + at + " set to " + (other & 0xff), spliced(sound, at, at + 1, other));
        };
    }

    /** The bytes before one place, then some others, then the bytes from a second place on. */
    private static byte[] spliced(byte[] bytes, int before, int from, byte... between) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, before);
        out.writeBytes(between);
        out.write(bytes, from, bytes.length - from);
        return out.toByteArray();
    }

    private static boolean isFinite(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number);
        } else if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).allMatch(Double::isFinite);
        } else if (value instanceof Vector3D vector) {
            return isFinite(vector.toArray());
        } else if (value instanceof Stokes stokes) {
            return isFinite(stokes.packedC()) && isFinite(stokes.packedS());
        } else if (value instanceof Object[] items) {
            return isFinite(Arrays.asList(items));
        } else if (value instanceof Collection<?> items) {
            return items.stream().allMatch(DamagedFiles::isFinite);
        } else if (value instanceof Map<?, ?> map) {
            return isFinite(map.values());
        } else if (value instanceof Optional<?> optional) {
            return isFinite(optional.orElse(null));
        }
        return !(value instanceof Record record)
                || Arrays.stream(record.getClass().getRecordComponents())
                        .allMatch(part -> isFinite(read(part, record)));
    }

    private static @Nullable Object read(RecordComponent part, Record record) {
        try {
            Method accessor = part.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read " + part, e);
        }
    }
}

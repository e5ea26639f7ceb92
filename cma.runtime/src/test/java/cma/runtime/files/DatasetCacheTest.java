package cma.runtime.files;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.data.Accelerometry;
import cma.api.data.Attitude;
import cma.api.data.Dataset;
import cma.api.data.Ranging;
import cma.api.gravity.Dealiasing;
import cma.api.gravity.Stokes;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.api.time.Epoch;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class DatasetCacheTest {
    private static final Epoch EPOCH = new Epoch(615_211_200, 0.1);
    private static final Vector3D VECTOR = new Vector3D(0.1, -2e-9, 3e7);

    private final DatasetCache cache = new DatasetCache(150);
    private final AtomicInteger parses = new AtomicInteger();

    private Dataset get(int file, Dataset content) {
        DataFile.Key key = new DataFile.Key(Path.of("file" + file), 1, FileTime.fromMillis(0), Optional.empty());
        return cache.get(key, () -> {
                    parses.incrementAndGet();
                    return new DatasetCache.Parsed(new DataFile.Reading("test", content), 100);
                })
                .content();
    }

    private static List<Dataset> series() {
        Stokes stokes = new Stokes(3);
        stokes.set(3, 2, 1e-11, -2e-12);
        Ranging.Range range = new Ranging.Range(1, 2, 3);
        Orbit.Covariance covariance = new Orbit.Covariance(1, 2, 3, 4, 5, 6);
        return List.of(
                new Accelerometry(List.of(new Accelerometry.Sample(EPOCH, VECTOR, 129))),
                new Attitude(List.of(new Attitude.Sample(EPOCH, new Attitude.Quaternion(0.1, 0.2, 0.3, 0.4), 3))),
                new Ranging(List.of(new Ranging.Sample(EPOCH, range, range.plus(range), Ranging.Range.ZERO, 65))),
                new Orbit(
                        "A",
                        Frame.values()[0],
                        Orbit.Kind.KINEMATIC,
                        List.of(
                                new Orbit.Point(EPOCH, VECTOR),
                                new Orbit.Point(
                                        EPOCH.plus(1), VECTOR, Optional.of(VECTOR.negate()), Optional.of(covariance)))),
                new Dealiasing(3, List.of(new Dealiasing.Snapshot(EPOCH, Dealiasing.Part.GLO, stokes))));
    }

    @Test
    void seriesThatDoNotFitLeaveTheHeapAndComeBackWithoutAParse() {
        List<Dataset> series = series();
        for (int pass = 0; pass < 3; pass++) {
            for (int i = 0; i < series.size(); i++) {
                Dataset content = get(i, series.get(i));
                assertThat(content).usingRecursiveComparison().isEqualTo(series.get(i));
                assertThat(content == series.get(i)).isEqualTo(pass == 0);
            }
        }
        assertThat(parses).hasValue(series.size());
        cache.release();
        assertThat(get(0, series.get(0))).isSameAs(series.get(0));
    }

    @Test
    void otherDatasetsAreBoundedToo() {
        Dataset days = new Words.Days(List.of(EPOCH));
        for (int i = 0; i < 5000; i++) {
            get(i, days);
        }
        get(4990, days);
        assertThat(parses).hasValue(5000);
        get(0, days);
        assertThat(parses).hasValue(5001);
    }
}

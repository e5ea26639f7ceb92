package cma.runtime.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was parsed, within a bound of bytes on the heap. Time series that no longer fit go to a scratch file in
 * binary form, from where they come back many times faster than from text. Threads that ask for one file share one read.
 */
final class DatasetCache {
    /** Datasets without a binary form that stay whatever their size: those of an arc and its neighbours, for each thread. */
    private static final int ALWAYS_KEPT = 16 + 4 * Runtime.getRuntime().availableProcessors();

    private final long capacity;
    private final Map<DataFile.Key, Object> locks = new ConcurrentHashMap<>();
    private final Held series = new Held();
    private final Held others = new Held();
    private final Map<DataFile.Key, Spilled> spilled = new HashMap<>();
    private @Nullable ScratchFile scratch;

    /** @param bytes about what it takes on the heap */
    record Parsed(DataFile.Reading reading, long bytes) {}

    private record Spilled(String format, long bytes, BinarySeries.Decoder decoder, ScratchFile.Extent extent) {}

    /** In order of last use. */
    private static final class Held {
        final Map<DataFile.Key, Parsed> entries = new LinkedHashMap<>(16, 0.75f, true);
        long bytes;

        void add(DataFile.Key key, Parsed parsed) {
            entries.put(key, parsed);
            bytes += parsed.bytes();
        }

        void clear() {
            entries.clear();
            bytes = 0;
        }

        Map.Entry<DataFile.Key, Parsed> removeOldest() {
            Map.Entry<DataFile.Key, Parsed> oldest =
                    entries.entrySet().iterator().next();
            entries.remove(oldest.getKey());
            bytes -= oldest.getValue().bytes();
            return oldest;
        }
    }

    /** @param capacity in bytes. Time series, which come back quickly, have a third as much of their own */
    DatasetCache(long capacity) {
        this.capacity = capacity;
    }

    DataFile.Reading get(DataFile.Key key, Supplier<Parsed> parse) {
        synchronized (locks.computeIfAbsent(key, absent -> new Object())) {
            Parsed parsed = held(key);
            if (parsed == null) {
                parsed = restore(key).orElseGet(parse);
                hold(key, parsed);
            }
            return parsed.reading();
        }
    }

    /** Frees the scratch file. What it held is parsed again if it is asked for. */
    synchronized void release() {
        if (scratch != null) {
            scratch.discard();
            scratch = null;
        }
        spilled.clear();
    }

    synchronized void clear() {
        release();
        series.clear();
        others.clear();
    }

    private synchronized @Nullable Parsed held(DataFile.Key key) {
        Parsed parsed = series.entries.get(key);
        return parsed != null ? parsed : others.entries.get(key);
    }

    private synchronized void hold(DataFile.Key key, Parsed parsed) {
        (BinarySeries.takes(parsed.reading().content()) ? series : others).add(key, parsed);
        while (others.bytes > capacity && others.entries.size() > ALWAYS_KEPT) {
            others.removeOldest();
        }
        while (series.bytes > capacity / 3 && series.entries.size() > 1) {
            Map.Entry<DataFile.Key, Parsed> oldest = series.removeOldest();
            if (!spilled.containsKey(oldest.getKey())) {
                spill(oldest.getKey(), oldest.getValue());
            }
        }
    }

    private void spill(DataFile.Key key, Parsed parsed) {
        try {
            if (scratch == null) {
                scratch = new ScratchFile();
            }
            BinarySeries.Encoded encoded = BinarySeries.encode(parsed.reading().content());
            ScratchFile.Extent extent = scratch.append(encoded.bytes());
            spilled.put(key, new Spilled(parsed.reading().format(), parsed.bytes(), encoded.decoder(), extent));
        } catch (IOException noRoom) {
            // It is parsed again, which costs only time.
        }
    }

    private Optional<Parsed> restore(DataFile.Key key) {
        Spilled entry;
        Optional<InputStream> stored;
        synchronized (this) {
            entry = spilled.get(key);
            if (entry == null || scratch == null) {
                return Optional.empty();
            }
            stored = scratch.open(entry.extent());
        }
        if (stored.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = stored.get()) {
            byte[] bytes = new byte[(int) entry.extent().length()];
            in.readNBytes(bytes, 0, bytes.length);
            return Optional.of(new Parsed(
                    new DataFile.Reading(entry.format(), entry.decoder().decode(ByteBuffer.wrap(bytes))),
                    entry.bytes()));
        } catch (IOException lost) {
            return Optional.empty();
        }
    }
}

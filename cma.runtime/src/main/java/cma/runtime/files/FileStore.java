package cma.runtime.files;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.data.TimeSeries;
import cma.api.job.Log;
import cma.api.service.InputException;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import cma.api.time.Span;
import cma.runtime.options.Problems;
import cma.runtime.options.Section;
import cma.runtime.services.Installed;
import cma.runtime.services.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Reads the files of one command. Safe for all threads. */
public final class FileStore {
    /** On the heap: enough for the files of a few arcs. */
    private static final long CACHE_BYTES =
            Math.min(192L << 20, Runtime.getRuntime().maxMemory() / 8);

    /** The least that a record with its epoch takes as objects. Text takes about as much as what it is parsed to. */
    private static final int RECORD_BYTES = 110;

    private final Registry registry;
    private final Path directory;
    private final Log log;
    private volatile boolean strict;
    private final Provenance provenance;
    private volatile LeapSeconds leapSeconds = LeapSeconds.BUILT_IN;
    private final DatasetCache cache;
    private final Map<DataFile.Key, Span> spans = new ConcurrentHashMap<>();

    /** Kept for good, as a damaged file does not tell its time and would be parsed again for each arc. */
    private final Map<DataFile.Key, InputException> damaged = new ConcurrentHashMap<>();

    /** @param directory the working directory */
    public FileStore(Registry registry, Path directory, Log log) {
        this(registry, directory, log, CACHE_BYTES);
    }

    FileStore(Registry registry, Path directory, Log log, long cacheBytes) {
        cache = new DatasetCache(cacheBytes);
        this.registry = registry;
        this.directory = directory.toAbsolutePath().normalize();
        this.log = log;
        provenance = new Provenance(service -> registry.replacement(service).ifPresent(notice -> log.warn(notice)));
    }

    /** One with the same settings, that has read nothing yet. */
    public FileStore part(Log own) {
        FileStore part = new FileStore(registry, directory, own);
        part.beStrict(strict);
        return part;
    }

    public Registry registry() {
        return registry;
    }

    /** Makes bad input an error where it could be left out. */
    public void beStrict(boolean wanted) {
        strict = wanted;
    }

    /** Converts UTC by a job's table from now on. What was read with another table is forgotten. */
    public void use(LeapSeconds table) {
        if (!table.equals(leapSeconds)) {
            leapSeconds = table;
            cache.clear();
            spans.clear();
            damaged.clear();
        }
    }

    public boolean strict() {
        return strict;
    }

    public Log log() {
        return log;
    }

    public Provenance provenance() {
        return provenance;
    }

    /** A relative path is relative to the working directory. */
    public Path absolute(Path path) {
        return directory.resolve(path).normalize();
    }

    /** How messages name a path: relative if it lies inside the working directory. */
    public String name(Path path) {
        return (path.startsWith(directory) && !path.equals(directory) ? directory.relativize(path) : path).toString();
    }

    /** @throws InputException if there is no such file */
    public DataFile file(Path file) {
        Path path = absolute(file);
        if (Files.isDirectory(path)) {
            throw new InputException(name(path) + " is a folder, but a file is needed.");
        } else if (!Files.exists(path) && !Archive.isMember(path)) {
            throw new InputException(damage(path)
                    .map(damage -> name(path) + " is lost, as " + damage)
                    .orElse("the file " + name(path) + " does not exist. Check the path."));
        }
        return new DataFile(this, path, Optional.empty());
    }

    /** What is wrong with the archive that a path leads into. */
    Optional<String> damage(Path member) {
        Path archive = Archive.container(member);
        return archive.equals(member)
                ? Optional.empty()
                : Archive.listing(archive, name(archive)).damage();
    }

    /** Warns if a path leads into an archive that is cut short. Where bad input is an error, so is this. */
    void checkArchive(Path member) {
        damage(member).ifPresent(damage -> {
            String message = name(Archive.container(member)) + ": " + damage;
            if (strict) {
                throw new InputException(message);
            }
            log.warn(message);
        });
    }

    /** Frees the disk space of what was read. */
    void release() {
        cache.release();
    }

    /** The text of a file, without a byte-order mark. */
    public String text(Path file) {
        DataFile found = file(file);
        try {
            provenance.read(found.path());
            return TextFile.read(found.path(), found.name());
        } catch (IOException e) {
            throw FileFaults.reading(found.name(), e);
        }
    }

    /** @throws InputException if the format has options without a default */
    Format withDefaults(Installed format) {
        Problems problems = Problems.in("the format " + format.name());
        return Section.root(Map.of(), new FileOptions(this, directory), problems)
                .bind(format.schema())
                .map(options -> new Format(format, options))
                .orElseThrow(problems::exception);
    }

    /** From the first record to the last, of a time series that was read before. */
    Optional<Span> knownSpan(DataFile.Key key) {
        return Optional.ofNullable(spans.get(key));
    }

    DataFile.Reading read(DataFile.Key key) {
        InputException known = damaged.get(key);
        if (known != null) {
            throw known;
        }
        try {
            return cache.get(key, () -> parse(key));
        } catch (InputException e) {
            damaged.put(key, e);
            throw e;
        }
    }

    private DatasetCache.Parsed parse(DataFile.Key key) {
        String name = name(key.path());
        try {
            checkArchive(key.path());
            Unpacked source = new Unpacked(key.path(), name, log, leapSeconds);
            Format format = key.format().orElseGet(() -> recognize(source));
            provenance.used(format.installed());
            Dataset content = format.read(source);
            Path file = Archive.container(key.path());
            Archive.listing(file, name).sha256().ifPresent(sum -> provenance.add(file, key.size(), sum));
            provenance.read(file);
            List<Epoch> epochs = content instanceof TimeSeries series ? series.epochs() : List.of();
            if (!epochs.isEmpty()) {
                spans.put(key, new Span(epochs.get(0), epochs.get(epochs.size() - 1)));
            }
            return new DatasetCache.Parsed(
                    new DataFile.Reading(format.name(), content),
                    Math.max(source.size(), (long) RECORD_BYTES * epochs.size()));
        } catch (IOException e) {
            throw FileFaults.reading(name, e);
        }
    }

    private Format recognize(Source source) {
        if (source.head().length == 0) {
            throw new InputException(source.name() + " is empty. Fetch it again.");
        }
        List<Installed> formats = registry.all(FileFormat.class);
        return withDefaults(formats.stream()
                .filter(format -> recognizes(format, source))
                .findFirst()
                .orElseThrow(() -> UnknownFormat.of(source, registry)));
    }

    private static boolean recognizes(Installed format, Source source) {
        return format.call(
                format.name(),
                "failed on " + source.name(),
                () -> format.<FileFormat<Record>>typed().recognizes(source));
    }
}

package cma.api.recipe;

import cma.api.data.Dataset;
import cma.api.time.Span;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A data file in the user's folder, or in an archive there. Each is equal only to itself. */
public final class Download {
    private final Path path;
    private final Outline outline;
    private final Supplier<Dataset> reader;

    /** @param reader gives the content, when a recipe asks for it */
    public Download(Path path, Outline outline, Supplier<Dataset> reader) {
        this.path = path;
        this.outline = outline;
        this.reader = reader;
    }

    /** A file that exists only as its content, for a test. */
    public static Download holding(String name, Dataset content) {
        return new Download(Path.of(name), Outline.of("test", content, Satellite::named), () -> content);
    }

    public Path path() {
        return path;
    }

    public Outline outline() {
        return outline;
    }

    /** The whole content. That is cheap for a model, but not for a month of measurements. */
    public <T extends Dataset> T read(Class<T> content) {
        return content.cast(reader.get());
    }

    /** One of {@link Outline#facts()} as text, which is empty if there is no such fact. */
    public String fact(String key) {
        return outline.facts().getOrDefault(key, "").toString();
    }

    public boolean isOf(Satellite satellite) {
        return outline.satellites().contains(satellite);
    }

    /** Whether it has records in that span. */
    public boolean overlaps(Span span) {
        return outline.span().filter(span::overlaps).isPresent();
    }

    @Override
    public String toString() {
        return path.toString();
    }
}

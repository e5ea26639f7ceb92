package cma.api.data;

import cma.api.time.Span;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** An option that names data files by a path, or a list of paths, with {@code {date}} or a glob. Safe for all threads. */
@ProviderType
public interface InputFiles {

    /**
     * The files that may hold data of this span, in order of name: those of its days for a path with {@code {date}},
     * otherwise all that match, less those already known to hold a {@link TimeSeries} of another time. May be empty.
     */
    List<InputFile> covering(Span span);

    /** The same files, read in the chosen format and not recognised by content. */
    InputFiles as(FormatChoice format);

    /** The path as the user wrote it, for messages. */
    String pattern();

    /**
     * Tells the user something about all these files, once however many arcs say it. The platform puts the path in front.
     *
     * @param span in which it was found
     */
    default void warn(Span span, String message) {
        covering(span).stream().findFirst().ifPresent(file -> file.warn(message));
    }
}

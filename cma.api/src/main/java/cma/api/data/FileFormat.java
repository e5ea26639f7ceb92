package cma.api.data;

import cma.api.service.InputException;
import cma.api.service.Service;
import cma.api.service.ServiceKind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A reader, and perhaps a writer, of one file format. */
@ConsumerType
@ServiceKind("file-format")
public interface FileFormat<O extends Record> extends Service<O> {

    /** Whether the file is of this format, judged by {@link Source#head()} and never by its name. */
    boolean recognizes(Source source);

    /**
     * For a file that no format recognises: if it is akin to this one, such as another edition of the product, sentences that
     * say what it is and what to do. Judged by {@link Source#head()}.
     */
    default Optional<String> whyNotRead(Source source) {
        return Optional.empty();
    }

    /** @throws InputException naming file and line, if the content is damaged */
    Dataset read(Source source, O options) throws IOException;

    /** Whether {@link #write} takes this content. */
    default boolean writes(Dataset content) {
        return false;
    }

    /** For content that {@link #writes} declines although it is of the right kind: a sentence that gives the cause. */
    default Optional<String> whyNotWritten(Dataset content) {
        return Optional.empty();
    }

    /** Writes the content and flushes, but does not close, the stream. */
    default void write(Dataset content, O options, OutputStream out) throws IOException {
        throw new UnsupportedOperationException("This format is only read");
    }
}

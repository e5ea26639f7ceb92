package cma.api.data;

import cma.api.service.InputException;
import cma.api.service.Service;
import cma.api.service.ServiceKind;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;

/** A reader, and perhaps a writer, of one file format. */
@ConsumerType
@ServiceKind("file-format")
public interface FileFormat<O extends Record> extends Service<O> {

    /** Whether the file is of this format, judged by {@link Source#head()} and never by its name. */
    boolean recognizes(Source source);

    /** @throws InputException naming file and line, if the content is damaged */
    Dataset read(Source source, O options) throws IOException;

    /** Whether {@link #write} takes this content. */
    default boolean writes(Dataset content) {
        return false;
    }

    /** Writes the content and flushes, but does not close, the stream. */
    default void write(Dataset content, O options, OutputStream out) throws IOException {
        throw new UnsupportedOperationException("This format is only read");
    }
}

package cma.api.data;

import cma.api.service.InputException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** An option that names one existing data file. Safe for all threads. */
@ProviderType
public interface InputFile {

    Path path();

    /** How messages name the file. */
    String name();

    /**
     * Reads the file in whichever installed format recognises it, and enters it in the run's provenance. Recent results
     * are kept, so a second call is cheap.
     *
     * @throws InputException if the file is damaged, or holds something other than {@code content}
     */
    <T extends Dataset> T read(Class<T> content);

    /** Tells the user something about this file, once. The platform adds the file's name. */
    void warn(String message);
}

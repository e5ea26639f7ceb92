package cma.runtime.files;

import cma.api.data.Source;
import cma.api.service.InputException;
import java.io.IOException;

/** The bytes of a file, for a command that looks at it without reading it in a format. */
public final class Sources {
    private Sources() {}

    @FunctionalInterface
    public interface Look<T> {
        T at(Source source) throws IOException;
    }

    /** Frees the disk space of the archives that were unpacked so far. One that is needed again is unpacked again. */
    public static void releaseArchives() {
        ArchiveCopies.discardAll();
    }

    /** @throws InputException if the file cannot be read */
    public static <T> T look(DataFile file, Look<T> look) {
        try {
            return look.at(new Unpacked(file.path(), file.name(), file.store().log()));
        } catch (IOException e) {
            throw FileFaults.reading(file.name(), e);
        }
    }
}

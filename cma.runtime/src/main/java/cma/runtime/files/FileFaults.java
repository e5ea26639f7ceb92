package cma.runtime.files;

import cma.api.service.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts failures of the file system into words. */
final class FileFaults {
    private FileFaults() {}

    static InputException reading(String name, IOException cause) {
        return new InputException(name + " cannot be read: " + reason(cause) + ". Check the file.", cause);
    }

    static InputException writing(String name, IOException cause) {
        return new InputException(
                name + " cannot be written: " + reason(cause) + ". Mend that, or choose another folder with --out.",
                cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof NoSuchFileException) {
            return cause.getMessage() + " does not exist";
        } else if (cause instanceof FileAlreadyExistsException) {
            return cause.getMessage() + " is a file where a folder is needed";
        } else if (cause instanceof EOFException) {
            return "it ends too early";
        }
        return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }
}

package cma.runtime.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A private folder for Felix, removed when it is closed or the process ends. */
final class BundleCache implements AutoCloseable {
    private final Path folder;
    private final Thread hook;

    BundleCache() throws IOException {
        folder = Files.createTempDirectory("cma-felix-");
        File root = folder.toFile();
        hook = new Thread(() -> delete(root), "cma-cache-removal");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            return; // the hook is at work
        }
        delete(folder.toFile());
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(BundleCache::delete);
        }
        file.delete();
    }
}

package cma.itest;

import java.nio.file.Path;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;

/** Stands in for a site's own BLAS, so that the tests need none installed. */
final class NativeLibrary {
    private NativeLibrary() {}

    /** Where CMA's OpenBLAS is unpacked. */
    static Path unpacked() {
        return Path.of(Loader.load(openblas.class))
                .resolveSibling(
                        switch (Loader.getPlatform().replaceFirst("-.*", "")) {
                            case "windows" -> "libopenblas.dll";
                            case "macosx" -> "libopenblas.0.dylib";
                            default -> "libopenblas.so.0";
                        });
    }
}

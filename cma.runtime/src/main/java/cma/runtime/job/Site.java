package cma.runtime.job;

import cma.api.service.Help;
import cma.api.service.OptionException;
import cma.api.service.Within;
import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The defaults of an installation, which are the keys of {@code site.toml}. */
public record Site(
        @Help("How many threads compute unless --threads is given; all cores if left out") @Within(min = 1, max = 4096)
        Optional<Integer> threads,

        @Help("All the memory that CMA may use, such as \"16 GB\"; that of the machine or container if left out")
        Optional<String> memory,

        @Help("Where a job's relative path is looked for if it matches nothing beside the job")
        Optional<Path> data,

        @Help(
                "A BLAS and LAPACK library in place of CMA's own: a file name on the system's search path, or an absolute path")
        Optional<String> blas) {
    public static final Site NONE = new Site(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public Site {
        memory.ifPresent(Site::bytes);
        if (data.isPresent() && !Files.isDirectory(data.get())) {
            throw new OptionException("data", data.get() + " is no folder. Mend the path, or leave the key out.");
        }
        if (blas.isPresent()
                && (blas.get().isBlank() || (blas.get().contains("/") && !new File(blas.get()).isAbsolute()))) {
            throw new OptionException(
                    "blas",
                    "found \"" + blas.get()
                            + "\", but it must be an absolute path, or a file name such as \"libopenblas.so.0\".");
        }
    }

    /** In decimal units, as the start scripts read the same line to size the heap. */
    private static long bytes(String memory) {
        Matcher size = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) *(MB|GB)").matcher(memory);
        long bytes = size.matches()
                ? Math.round(Double.parseDouble(size.group(1)) * (size.group(2).equals("GB") ? 1e9 : 1e6))
                : 0;
        if (bytes == 0) {
            throw new OptionException(
                    "memory",
                    "found \"" + memory + "\", but it must be a size above 0 in MB or GB, such as \"16 GB\".");
        }
        return bytes;
    }

    /** The same, but with the threads of the command line if it gives any. */
    public Site withThreads(Optional<Integer> given) {
        return new Site(given.or(() -> threads), memory, data, blas);
    }

    public int threadCount() {
        return threads.orElseGet(Runtime.getRuntime()::availableProcessors);
    }

    public long memoryBytes() {
        return memory.map(Site::bytes)
                .orElseGet(() ->
                        ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getTotalMemorySize());
    }
}

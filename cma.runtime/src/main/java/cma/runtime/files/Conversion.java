package cma.runtime.files;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.job.Workspace;
import cma.api.service.InputException;
import cma.runtime.services.Installed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Writes what was read from a file in another format. */
public final class Conversion {
    private final FileStore store;
    private final Dataset content;
    private final Path target;

    public Conversion(DataFile origin, Dataset content, Path target) {
        this.store = origin.store();
        this.content = content;
        this.target = store.absolute(target);
    }

    /** Writes the file, packed if its name ends in {@code .gz} or {@code .bz2}, and reads it back. */
    public DataFile.Reading write(Optional<String> format, Workspace workspace) {
        String name = store.name(target);
        if (Files.exists(target)) {
            throw new InputException(name + " exists already. Remove it, or choose another name.");
        }
        String fileName = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
        Format writer =
                store.withDefaults(store.registry().named(FileFormat.class, format.orElseGet(() -> choose(fileName))));
        if (!writer.service().writes(content)) {
            throw new InputException(name + ": the format " + writer.name() + " cannot hold this "
                    + content.summary().get("content") + ". " + writer.whyNotWritten(content) + advice());
        }
        workspace.write(target, out -> {
            try {
                if (fileName.endsWith(".gz")) {
                    GZIPOutputStream packed = new GZIPOutputStream(out);
                    writer.service().write(content, writer.options(), packed);
                    packed.finish();
                } else if (fileName.endsWith(".bz2")) {
                    BZip2CompressorOutputStream packed = new BZip2CompressorOutputStream(out);
                    writer.service().write(content, writer.options(), packed);
                    packed.finish();
                } else {
                    writer.service().write(content, writer.options(), out);
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(
                        name + " cannot be written as " + writer.name() + ": " + e.getMessage()
                                + ". Choose another format.",
                        e);
            }
        });
        return new DataFile(store, target, Optional.of(writer)).reading();
    }

    /** The format that a word of the file's name gives, or else the only one that takes the content. */
    private String choose(String fileName) {
        List<String> words = Stream.of(fileName.split("[._]", -1))
                .map(word -> word.equals("gfc") ? "icgem" : word)
                .toList();
        List<String> writers = writers();
        List<String> named = writers.stream()
                .filter(writer -> words.contains(writer) || words.contains(writer.replaceFirst("-.*", "")))
                .toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        String extension =
                words.get(Math.max(0, words.size() - (fileName.endsWith(".gz") || fileName.endsWith(".bz2") ? 2 : 1)));
        if (store.registry().all(FileFormat.class).stream()
                .anyMatch(format -> format.name().equals(extension))) {
            return extension;
        } else if (writers.size() == 1) {
            return writers.get(0);
        } else if (writers.contains("icgem")) {
            return "icgem";
        }
        throw new InputException(store.name(target) + ": no format was chosen for this "
                + content.summary().get("content") + ". " + advice());
    }

    private String advice() {
        List<String> writers = writers();
        return writers.isEmpty()
                ? "No installed format writes it."
                : "Give --format with one of: " + String.join(", ", writers) + ".";
    }

    private List<String> writers() {
        return store.registry().all(FileFormat.class).stream()
                .filter(format -> format.<FileFormat<Record>>typed().writes(content))
                .map(Installed::name)
                .sorted()
                .toList();
    }
}

package cma.runtime.files;

import cma.runtime.services.Installed;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The files and services that went into a command's results. Safe for all threads. */
public final class Provenance {
    private final Map<Path, Map<String, Object>> inputs = new ConcurrentHashMap<>();
    private final Set<Installed> services = ConcurrentHashMap.newKeySet();

    public void used(Installed service) {
        services.add(service);
    }

    void read(Path file) throws IOException {
        if (inputs.containsKey(file)) {
            return;
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            Map<String, Object> input = new LinkedHashMap<>();
            input.put("path", file.toString());
            input.put("bytes", in.transferTo(OutputStream.nullOutputStream()));
            input.put("sha256", HexFormat.of().formatHex(in.getMessageDigest().digest()));
            inputs.put(file, input);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** In order of path, whichever thread read first. */
    public List<Map<String, Object>> inputs() {
        return List.copyOf(new TreeMap<>(inputs).values());
    }

    public List<Map<String, Object>> services() {
        return services.stream()
                .sorted(Comparator.comparing(Installed::kind).thenComparing(Installed::name))
                .map(Installed::identity)
                .toList();
    }
}

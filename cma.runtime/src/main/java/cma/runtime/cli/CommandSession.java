package cma.runtime.cli;

import cma.api.algebra.Algebra;
import cma.api.command.Session;
import cma.api.job.Job;
import cma.api.job.Log;
import cma.api.report.Reporter;
import cma.runtime.files.FileStore;
import cma.runtime.files.FileWorkspace;
import cma.runtime.job.JobLoader;
import cma.runtime.job.Site;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One run of a command. */
final class CommandSession extends FileWorkspace implements Session {
    private final FileStore store;
    private final CommonOptions common;
    private final Site site;
    private volatile Map<String, Object> resolved = Map.of();

    CommandSession(FileStore store, CommonOptions common, Site site) {
        super(store);
        this.site = site.withThreads(common.threads());
        this.store = store;
        this.common = common;
    }

    @Override
    public Job job(Path file) {
        return load(file, common.overrides());
    }

    @Override
    public Job derivedJob(Path file) {
        return load(file, List.of());
    }

    private Job load(Path file, List<String> overrides) {
        JobLoader.Loaded loaded = JobLoader.load(file, overrides, site, store);
        resolved = loaded.resolved();
        return loaded.job();
    }

    /** Whether {@code --set} was given to a command that read no job. */
    boolean ignoredOverrides() {
        return resolved.isEmpty() && !common.overrides().isEmpty();
    }

    @Override
    public Path out(String name) {
        return guard(common.out().orElseGet(() -> store.absolute(Path.of("cma-out", name))));
    }

    @Override
    public Path place(String name) {
        return common.out().orElseGet(() -> store.absolute(Path.of(name)));
    }

    @Override
    public String fingerprint() {
        return Fingerprint.of(resolved, store.provenance().inputs());
    }

    @Override
    public Log log() {
        return store.log();
    }

    @Override
    public Algebra algebra() {
        Algebra algebra = JobLoader.defaultAlgebra(store);
        algebra.useThreads(site.threadCount());
        return algebra;
    }

    @Override
    public Reporter reporter() {
        return store.registry()
                .reporter()
                .orElseThrow(() -> new IllegalStateException("No bundle provides a Reporter"));
    }

    @Override
    public Map<String, Object> provenance() {
        Map<String, Object> provenance = new LinkedHashMap<>();
        if (!resolved.isEmpty()) {
            provenance.put("job", resolved);
        }
        provenance.put("inputs", store.provenance().inputs());
        provenance.put(
                "bundles",
                store.registry().bundles().entrySet().stream()
                        .map(bundle -> new TreeMap<>(Map.of("name", bundle.getKey(), "version", bundle.getValue())))
                        .toList());
        provenance.put("services", store.provenance().services());
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("threads", site.threadCount());
        settings.put("memory", site.memoryBytes());
        site.data().ifPresent(data -> settings.put("data", data.toString()));
        provenance.put("site", settings);
        return provenance;
    }
}

package cma.runtime.job;

import cma.api.job.ArcExecutor;
import cma.api.job.Job;
import cma.api.job.JobCopies;
import cma.api.service.InputException;
import cma.runtime.files.FileStore;
import cma.runtime.files.Matches;
import cma.runtime.files.Provenance;
import cma.runtime.options.Trees;
import cma.runtime.services.Lease;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Loads a job again in another process, and brings back what that did. */
@Component
public final class Copies implements JobCopies {
    private final BundleContext context;

    @Activate
    public Copies(BundleContext context) {
        this.context = context;
    }

    @Override
    public Recipe recipe(Job job) {
        BoundJob bound = (BoundJob) job;
        Set<Path> inputs = new LinkedHashSet<>(List.of(job.file()));
        Trees.mapTable(
                job.tables(), leaf -> leaf instanceof Path pattern && inputs.addAll(Matches.of(pattern, job.span())));
        return new Recipe(
                job.file().toString(),
                bound.overrides(),
                bound.store().absolute(Path.of("")).toString(),
                job.strict(),
                bound.data().map(Path::toString),
                inputs.stream().map(Path::toString).toList());
    }

    @Override
    public Copy open(Recipe recipe) {
        // A file that is missing here would otherwise pass for a day without data.
        List<String> unseen = recipe.inputs().stream()
                .filter(input -> !Matches.isReadable(Path.of(input)))
                .toList();
        if (!unseen.isEmpty()) {
            throw new InputException(
                    unseen.get(0) + (unseen.size() > 1 ? " and " + (unseen.size() - 1) + " more inputs" : "")
                            + " cannot be seen there. Put the job and its inputs on a file system that all computers share under the same path.");
        }
        Lease lease = new Lease(context);
        try {
            CopyLog log = new CopyLog();
            FileStore store = new FileStore(lease.registry(), Path.of(recipe.directory()), log);
            store.beStrict(recipe.strict());
            Site site = new Site(
                    Optional.of(1),
                    Optional.empty(),
                    recipe.data().map(Path::of).filter(Files::isDirectory),
                    Optional.empty());
            Job job = JobLoader.load(Path.of(recipe.file()), recipe.overrides(), site, store)
                    .job();
            // The original has said all this while it was loaded.
            log.take(List.of(), List.of());
            return new Opened(job, store.provenance(), log, lease, ConcurrentHashMap.newKeySet());
        } catch (RuntimeException | Error e) {
            lease.close();
            throw e;
        }
    }

    @Override
    public void merge(Job original, Traces traces) {
        FileStore store = ((BoundJob) original).store();
        traces.notes().forEach(store.log()::note);
        traces.warnings().forEach(store.log()::warn);
        traces.timings().forEach(store.log()::spent);
        traces.inputs().forEach(store.provenance()::include);
        store.registry().services().stream()
                .filter(service -> service.point() != ArcExecutor.class
                        && traces.services().contains(service.identity()))
                .forEach(store.provenance()::used);
    }

    /** @param told the inputs and services that were in earlier traces */
    private record Opened(Job job, Provenance provenance, CopyLog log, Lease lease, Set<Map<String, Object>> told)
            implements Copy {
        @Override
        public Traces traces() {
            return log.take(
                    provenance.inputs().stream().filter(told::add).toList(),
                    provenance.services().stream().filter(told::add).toList());
        }

        @Override
        public void close() {
            job.executor().close();
            lease.close();
        }
    }
}

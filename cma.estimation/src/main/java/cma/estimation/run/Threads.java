package cma.estimation.run;

import cma.api.algebra.Algebra;
import cma.api.job.ArcExecutor;
import cma.api.job.ArcRunner;
import cma.api.job.ArcTask;
import cma.api.job.Job;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.time.Arc;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;

/** Runs arcs on a pool of threads. Threads that the arcs leave over go to the algebra. */
@Component
@ServiceName("threads")
@Help("Runs arcs on the threads of this computer; --threads sets how many")
public final class Threads implements ArcExecutor<NoOptions> {

    @Override
    public ArcRunner create(NoOptions options, Algebra algebra, int threads) {
        return new Pool(algebra, threads, threads);
    }

    private record Pool(Algebra algebra, int threads, int atOnce) implements ArcRunner {
        @Override
        public <T> void run(Job job, List<Arc> arcs, ArcTask<T> task, Consumer<T> results) {
            int workers = Math.max(1, Math.min(atOnce, arcs.size()));
            algebra.useThreads(workers == 1 ? threads : 1);
            try {
                new OrderedWorkers<>(arcs, arc -> task.run(job, arc), results).run(workers);
            } finally {
                algebra.useThreads(threads);
            }
        }

        @Override
        public ArcRunner atMost(int arcs) {
            return new Pool(algebra, threads, Math.min(atOnce, arcs));
        }
    }
}

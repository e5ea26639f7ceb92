package cma.api.job;

import cma.api.algebra.Algebra;
import cma.api.service.Service;
import cma.api.service.ServiceKind;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes the runner of a job's arcs from its table {@code [executor]}, whose {@code type} defaults to {@code threads}. */
@ConsumerType
@ServiceKind("arc-executor")
public interface ArcExecutor<O extends Record> extends Service<O> {

    /** @param threads how many may compute at once on this computer, those of the algebra included */
    ArcRunner create(O options, Algebra algebra, int threads);
}

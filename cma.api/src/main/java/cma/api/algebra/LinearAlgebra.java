package cma.api.algebra;

import cma.api.service.InputException;
import cma.api.service.Service;
import cma.api.service.ServiceKind;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Provides the matrix operations of a job, chosen by the {@code type} of its table {@code [linear-algebra]}. Without a
 * choice, the service of highest ranking that works on this computer is taken, with a warning for each that does not.
 */
@ConsumerType
@ServiceKind("linear-algebra")
public interface LinearAlgebra<O extends Record> extends Service<O> {

    /** @throws InputException with the cause, if it cannot work on this computer */
    Algebra create(O options);
}

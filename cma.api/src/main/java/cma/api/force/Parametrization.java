package cma.api.force;

import cma.api.service.Service;
import cma.api.service.ServiceKind;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes a set of orbit parameters from a table under {@code [parameters]}. */
@ConsumerType
@ServiceKind("parametrization")
public interface Parametrization<O extends Record> extends Service<O> {

    /** @param forces the job's forces by the names of their tables, for parameters that adjust one of them */
    ParameterSet create(O options, Map<String, Force> forces);
}

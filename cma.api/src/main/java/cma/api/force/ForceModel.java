package cma.api.force;

import cma.api.earth.Earth;
import cma.api.service.OptionException;
import cma.api.service.Service;
import cma.api.service.ServiceKind;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes a force from a table under {@code [forces]}. */
@ConsumerType
@ServiceKind("force-model")
public interface ForceModel<O extends Record> extends Service<O> {

    /**
     * Called once for a job, before the long work: read and check files here.
     *
     * @throws OptionException for a value that does not fit, such as a degree above the file's
     */
    Force create(O options, Earth earth);
}

package cma.api.integration;

import cma.api.service.Service;
import cma.api.service.ServiceKind;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes a stepper from the table {@code [integrator]}, whose {@code type} defaults to {@code collocation}. */
@ConsumerType
@ServiceKind("integrator")
public interface Integrator<O extends Record> extends Service<O> {

    Stepper create(O options);
}

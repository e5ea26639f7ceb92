package cma.api.job;

import cma.api.service.Service;
import cma.api.service.ServiceKind;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes a simulation from the table {@code [simulate]}, whose {@code type} defaults to {@code mission}. */
@ConsumerType
@ServiceKind("simulator")
public interface Simulator<O extends Record> extends Service<O> {

    /** @param job complete but for its {@link Job#simulation()}; its forces are the truth */
    Simulation create(O options, Job job);
}

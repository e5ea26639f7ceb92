package cma.api.earth;

import cma.api.service.InputException;
import cma.api.service.Service;
import cma.api.service.ServiceKind;
import cma.api.time.Span;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes the {@link Earth} of a job from its table {@code [earth]}, whose {@code type} defaults to {@code iers}. */
@ConsumerType
@ServiceKind("earth-model")
public interface EarthModel<O extends Record> extends Service<O> {

    /** @throws InputException if the files do not cover the span */
    Earth create(O options, Span span);
}

package cma.api.observation;

import cma.api.earth.Earth;
import cma.api.service.Service;
import cma.api.service.ServiceKind;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes an observable from a table under {@code [observations]}. */
@ConsumerType
@ServiceKind("observable-type")
public interface ObservableType<O extends Record> extends Service<O> {

    Observable create(O options, Earth earth);
}

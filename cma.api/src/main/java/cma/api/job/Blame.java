package cma.api.job;

import cma.api.orbit.State;
import cma.api.service.Bound;
import cma.api.service.InputException;
import cma.api.service.ServiceException;
import cma.api.time.Epoch;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Calls into a service so that a failure names the service, its bundle and the epoch. */
public final class Blame {

    private Blame() {}

    /** The result of the call. Bad input, a cancellation and another service's failure pass through as they are. */
    public static <T> T on(Bound<?> service, Epoch epoch, Supplier<T> call) {
        try {
            return call.get();
        } catch (InputException | ServiceException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new ServiceException(service, "failed at " + epoch, e);
        }
    }

    /** The vector that a service gives for a state, which must be finite. */
    public static Vector3D vector(Bound<?> service, Function<State, Vector3D> function, State state) {
        Vector3D vector = on(service, state.epoch(), () -> function.apply(state));
        if (!Double.isFinite(vector.getNorm1())) {
            throw notFinite(service, state.epoch());
        }
        return vector;
    }

    public static ServiceException notFinite(Bound<?> service, Epoch epoch) {
        return new ServiceException(service, "gave NaN or infinity at " + epoch, null);
    }
}

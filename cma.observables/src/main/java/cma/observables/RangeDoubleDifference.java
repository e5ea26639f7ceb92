package cma.observables;

import cma.api.earth.Earth;
import cma.api.observation.Observable;
import cma.api.observation.ObservableType;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import org.osgi.service.component.annotations.Component;

/** The stand-in for range acceleration of Beutler et al. (2010b), eq. 5. */
@Component
@ServiceName("range-double-difference")
@Help("Second differences of successive inter-satellite ranges; none spans a phase break or a gap")
public final class RangeDoubleDifference implements ObservableType<RangeOptions> {
    @Override
    public Observable create(RangeOptions options, Earth earth) {
        return options.link(Measure.RANGE_DOUBLE_DIFFERENCE);
    }
}

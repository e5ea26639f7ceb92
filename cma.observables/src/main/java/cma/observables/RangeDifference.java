package cma.observables;

import cma.api.earth.Earth;
import cma.api.observation.Observable;
import cma.api.observation.ObservableType;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import org.osgi.service.component.annotations.Component;

/** The change of the distance from one sample to the next (Beutler et al. 2010b, eq. 4). */
@Component
@ServiceName("range-difference")
@Help("Differences of successive inter-satellite ranges; none spans a phase break or a gap")
public final class RangeDifference implements ObservableType<RangeOptions> {
    @Override
    public Observable create(RangeOptions options, Earth earth) {
        return options.link(Measure.RANGE_DIFFERENCE);
    }
}

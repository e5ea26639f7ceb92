package cma.observables;

import cma.api.earth.Earth;
import cma.api.observation.Observable;
import cma.api.observation.ObservableType;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import org.osgi.service.component.annotations.Component;

/** The biased distance between two satellites. */
@Component
@ServiceName("range")
@Help("Inter-satellite range with its corrections, and a new bias at each phase break and gap")
public final class Range implements ObservableType<RangeOptions> {
    @Override
    public Observable create(RangeOptions options, Earth earth) {
        return options.link(Measure.RANGE);
    }
}

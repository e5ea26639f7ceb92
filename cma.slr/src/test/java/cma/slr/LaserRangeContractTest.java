package cma.slr;

import cma.api.laser.NormalPoints;
import cma.api.observation.ObservableType;
import cma.testkit.ObservableContract;
import java.util.Optional;

class LaserRangeContractTest extends ObservableContract<LaserOptions> {
    @Override
    protected ObservableType<LaserOptions> service() {
        return new LaserRange();
    }

    @Override
    protected LaserOptions options() {
        TableKeys keys = MadeUpPass.keys(MadeUpPass.pass("7090", "low", NormalPoints.Event.TRANSMIT, false));
        keys.tides = true;
        keys.reflector = Optional.of(new LaserOptions.Reflector(-0.6, -0.3, 0.2));
        keys.biases = LaserOptions.Biases.SHARED;
        keys.coordinates = Optional.of(new LaserOptions.Coordinates(1, Optional.empty()));
        return keys.options();
    }
}

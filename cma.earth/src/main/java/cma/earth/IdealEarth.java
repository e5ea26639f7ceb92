package cma.earth;

import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.earth.EarthModel;
import cma.api.earth.Pole;
import cma.api.earth.TideArguments;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import cma.api.time.Span;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** An Earth that needs no data file. */
@Component
@ServiceName("ideal")
@Help("For simulations: precession, nutation and a uniform spin, without polar motion. Needs no file")
public final class IdealEarth implements EarthModel<IdealEarth.Options> {

    public record Options(
            @Help("JPL ephemeris of Sun, Moon and planets; needed only for third bodies and solid tides")
            Optional<InputFile> ephemeris) {}

    @Override
    public Earth create(Options options, Span span) {
        return new TabulatedEarth(new Uniform(), options.ephemeris(), span, LeapSeconds.BUILT_IN);
    }

    private static final class Uniform implements Orientation {
        /** UT1 is what UTC has been since 2017, at all times, so that it never leaps. */
        private static final Parameters FIXED = new Parameters(new Pole(0, 0), -18, 0, 0);

        private static final Parameters NONE = new Parameters(new Pole(0, 0), 0, 0, 0);

        @Override
        public void require(Epoch epoch) {
            // It is known at all times.
        }

        @Override
        public Parameters at(Epoch epoch) {
            return FIXED;
        }

        @Override
        public Parameters subDaily(Epoch epoch, TideArguments arguments) {
            return NONE;
        }
    }
}

package cma.earth;

import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.earth.EarthModel;
import cma.api.service.Help;
import cma.api.service.ServiceName;
import cma.api.time.Span;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The real Earth, from an Earth orientation file. */
@Component
@ServiceName("iers")
@Help("Earth rotation by the IERS Conventions (2010), with measured orientation and the sub-daily tidal terms")
public final class IersEarth implements EarthModel<IersEarth.Options> {

    public record Options(
            @Help("Daily Earth orientation parameters for IAU 2006/2000A, such as the IERS's C04 series")
            InputFile orientation,

            @Help("JPL ephemeris of Sun, Moon and planets; needed for third bodies and solid tides")
            Optional<InputFile> ephemeris) {}

    @Override
    public Earth create(Options options, Span span) {
        return new TabulatedEarth(ObservedOrientation.read(options.orientation(), span), options.ephemeris(), span);
    }
}

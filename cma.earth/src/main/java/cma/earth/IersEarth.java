package cma.earth;

import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.earth.EarthModel;
import cma.api.earth.LeapSecondTable;
import cma.api.service.Help;
import cma.api.service.OptionException;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import cma.api.time.Span;
import java.time.LocalDate;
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
            Optional<InputFile> ephemeris,

            @Help("A table of leap seconds, in place of the built-in one, for Earth orientation and all files in UTC")
            Optional<InputFile> leapSeconds) {}

    @Override
    public Earth create(Options options, Span span) {
        LeapSeconds leapSeconds =
                options.leapSeconds().map(file -> leapSeconds(file, span)).orElse(LeapSeconds.BUILT_IN);
        return new TabulatedEarth(
                ObservedOrientation.read(options.orientation(), span, leapSeconds),
                options.ephemeris(),
                span,
                leapSeconds);
    }

    /** A table may add steps to the known ones, but must not lack one that the span needs. */
    private static LeapSeconds leapSeconds(InputFile file, Span span) {
        LeapSeconds given = file.read(LeapSecondTable.class).steps();
        LocalDate lastKnown = LeapSeconds.BUILT_IN.taiMinusUtc().lastKey();
        // From the day before, as a GPS day begins in the UTC day before it.
        for (LocalDate needed : new Span(span.start().plus(-Epoch.DAY), span.end()).days()) {
            LocalDate day = needed.isAfter(lastKnown) ? lastKnown : needed;
            int known = LeapSeconds.BUILT_IN.gpsMinusUtc(day);
            if (given.gpsMinusUtc(day) != known) {
                throw new OptionException(
                        "leap-seconds",
                        file.name() + " has GPS - UTC = " + given.gpsMinusUtc(day) + " s on " + day + ", but it was "
                                + known + " s. Fetch the current Leap_Second.dat from the IERS, or leave the key out.");
            }
        }
        return given;
    }
}

package cma.earth;

import cma.api.data.InputFile;
import cma.api.earth.Body;
import cma.api.earth.Earth;
import cma.api.earth.EarthRotation;
import cma.api.earth.Ephemeris;
import cma.api.earth.Pole;
import cma.api.earth.TideArguments;
import cma.api.service.InputException;
import cma.api.service.Keys;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.LeapSeconds;
import cma.api.time.Span;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The Earth of one job: a rotation, and an ephemeris if the job names one. */
final class TabulatedEarth implements Earth {

    private static final int HASH_BITS = 10;

    private record Place(Body body, Epoch epoch, Vector3D position) {}

    /** Several forces, satellites and rounds of an integrator ask for the same places. Threads may race for a slot. */
    private final @Nullable Place[] recent = new Place[1 << HASH_BITS];

    private final RotationTable table;
    private final Optional<Bodies> bodies;
    private final LeapSeconds leapSeconds;

    private record Bodies(String name, Ephemeris ephemeris, Span span) {
        String lacks(Object needed) {
            return name + " covers " + span + ", but the job needs " + needed
                    + ". Name an ephemeris that covers it, or change [span].";
        }
    }

    /** @throws OptionException if the ephemeris does not cover the span */
    TabulatedEarth(Orientation orientation, Optional<InputFile> ephemeris, Span span, LeapSeconds leapSeconds) {
        this.leapSeconds = leapSeconds;
        table = new RotationTable(orientation);
        bodies = ephemeris.map(file -> read(file, span));
    }

    private static Bodies read(InputFile file, Span span) {
        Ephemeris ephemeris = file.read(Ephemeris.class);
        Bodies bodies = new Bodies(file.name(), ephemeris, ephemeris.span());
        if (!bodies.span().contains(span.start()) || !bodies.span().contains(span.end())) {
            throw new OptionException("ephemeris", bodies.lacks(span));
        }
        return bodies;
    }

    @Override
    public EarthRotation rotation(Epoch epoch) {
        return table.rotation(epoch);
    }

    @Override
    public Pole pole(Epoch epoch) {
        return table.pole(epoch);
    }

    @Override
    public TideArguments tideArguments(Epoch epoch) {
        return table.tideArguments(epoch);
    }

    @Override
    public Vector3D position(Body body, Epoch epoch) {
        int slot = ((epoch.hashCode() * 31 + body.ordinal()) * 0x9E3779B9) >>> (Integer.SIZE - HASH_BITS);
        Place place = recent[slot];
        if (place != null && place.body == body && place.epoch.equals(epoch)) {
            return place.position;
        }
        Bodies known = bodies(body);
        if (!known.span().contains(epoch)) {
            throw new InputException(known.lacks(epoch));
        }
        Vector3D position = known.ephemeris().position(body, epoch);
        recent[slot] = new Place(body, epoch, position);
        return position;
    }

    @Override
    public double gm(Body body) {
        return bodies(body).ephemeris().gm(body);
    }

    @Override
    public LeapSeconds leapSeconds() {
        return leapSeconds;
    }

    private Bodies bodies(Body wanted) {
        return bodies.orElseThrow(() -> new InputException("The body '" + Keys.of(wanted)
                + "' is needed, but the job names no ephemeris. Set earth.ephemeris to a JPL DE file."));
    }
}

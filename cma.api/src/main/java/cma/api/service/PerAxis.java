package cma.api.service;

import java.util.List;
import java.util.Optional;

/**
 * An option with a value for each orbital direction. Users write one value for all three, or a table with any of the
 * keys {@code radial}, {@code along-track} and {@code cross-track}.
 */
public record PerAxis<T>(Optional<T> radial, Optional<T> alongTrack, Optional<T> crossTrack) {

    public static <T> PerAxis<T> all(T value) {
        return new PerAxis<>(Optional.of(value), Optional.of(value), Optional.of(value));
    }

    public static <T> PerAxis<T> none() {
        return new PerAxis<>(Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** The values in the order radial, along-track, cross-track. */
    public List<Optional<T>> values() {
        return List.of(radial, alongTrack, crossTrack);
    }
}

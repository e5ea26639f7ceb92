package cma.runtime.files;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.FormatChoice;
import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.orbit.Orbit;
import cma.runtime.services.Installed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;

/** A file format with its options. */
record Format(Installed installed, Record options) implements FormatChoice {

    @Override
    public String name() {
        return installed.name();
    }

    FileFormat<Record> service() {
        return installed.typed();
    }

    /** Why the content is not written, as a sentence and a blank; or nothing, if no cause is known. */
    String whyNotWritten(Dataset content) {
        return service()
                .whyNotWritten(content)
                .or(() -> content instanceof Orbit orbit ? whyNotWritten(orbit) : Optional.empty())
                .map(cause -> cause + " ")
                .orElse("");
    }

    private Optional<String> whyNotWritten(Orbit orbit) {
        if (orbit.points().isEmpty()) {
            return Optional.of("It has no positions.");
        }
        return service().writes(new Orbit(orbit.satellite(), Frame.EARTH_FIXED, orbit.kind(), orbit.points()))
                ? Optional.of("The orbit is celestial, but " + name()
                        + " files are written Earth-fixed, and frames are not converted.")
                : Optional.empty();
    }

    Dataset read(Source source) {
        return installed.call(name(), "failed on " + source.name(), () -> {
            try {
                return service().read(source, options);
            } catch (IOException e) {
                throw FileFaults.reading(source.name(), e);
            } catch (UncheckedIOException e) {
                throw FileFaults.reading(source.name(), Objects.requireNonNull(e.getCause()));
            }
        });
    }
}

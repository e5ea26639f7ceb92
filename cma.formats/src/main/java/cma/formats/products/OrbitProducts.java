package cma.formats.products;

import cma.api.data.Dataset;
import cma.api.data.Source;
import cma.api.orbit.Frame;
import cma.api.recipe.Outline;
import cma.api.recipe.ProductFamily;
import cma.api.recipe.Satellite;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.ServiceName;
import cma.formats.orbit.TuGraz;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The orbits of TU Graz, of which a month has over a hundred files, and the names that orbit files give satellites. */
@Component
@ServiceName("orbit-products")
@Help("The orbits of TU Graz with their covariances, and the several names of a satellite in orbit files")
public final class OrbitProducts implements ProductFamily {
    private final TuGraz format = new TuGraz();

    @Override
    public Optional<Outline> outline(Source source) throws IOException {
        if (!format.recognizes(source)) {
            return Optional.empty();
        }
        Dataset ends;
        try {
            ends = format.read(Ends.of(source), new TuGraz.Options(Frame.CELESTIAL));
        } catch (InputException e) {
            // Only the whole file tells whether it is damaged, and in which line.
            ends = format.read(source, new TuGraz.Options(Frame.CELESTIAL));
        }
        Outline read = Outline.of("tu-graz", ends, Satellites::named);
        Map<String, Object> facts = new HashMap<>(read.facts());
        facts.keySet().retainAll(Set.of("content", "format", "satellite", "kind", "covariances"));
        return Optional.of(new Outline(
                read.product(), "", read.content(), read.satellites(), read.span(), read.preference(), facts));
    }

    @Override
    public Optional<Satellite> satellite(String name) {
        return Satellites.known(name);
    }

    /** The first and the last lines of a file, as if they were all of it. */
    private record Ends(String name, byte[] head) implements Source {
        private static final int FIRST_BYTES = 1 << 13;

        static Source of(Source whole) throws IOException {
            Skim skim = Skim.of(whole);
            String head = Skim.text(whole.head());
            String tail = Skim.text(skim.tail());
            if (skim.bytes() <= head.length()) {
                return whole;
            }
            String ends =
                    head.substring(0, head.lastIndexOf('\n', FIRST_BYTES) + 1) + tail.substring(tail.indexOf('\n') + 1);
            return new Ends(whole.name(), ends.getBytes(StandardCharsets.ISO_8859_1));
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(head);
        }

        @Override
        public void warn(String message) {
            // Of course there are fewer records than the header announces.
        }
    }
}

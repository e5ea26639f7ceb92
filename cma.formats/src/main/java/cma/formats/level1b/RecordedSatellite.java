package cma.formats.level1b;

import cma.formats.text.OrbitLabels;
import java.util.Map;
import java.util.Optional;

/** The letter that the records of one file give their satellite. */
final class RecordedSatellite {
    private int letter = -1;

    char read(Fields fields) {
        char found = fields.character("the satellite");
        if (letter >= 0 && found != letter) {
            throw fields.error(
                    "the records mix satellites: this one has another letter than those before it. Keep each satellite in a file of its own.");
        }
        letter = found;
        return found;
    }

    /** Empty where the file does not tell. CMA writes the letter A for a satellite that it does not know. */
    Optional<String> name(Header header) {
        boolean placeholder = letter == 'A' && header.entries().contains(Map.entry("PRODUCER AGENCY", "CMA"));
        return OrbitLabels.satellite(header.entries())
                .or(() -> letter < 'A' || letter > 'D' || placeholder
                        ? Optional.empty()
                        : Optional.of("GRACE-" + (char) letter));
    }
}

package cma.slr;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A satellite whose reflectors lie on a sphere, with one centre-of-mass correction for all stations.
 *
 * @param code in SP3 files after an L, and in the data handling file
 * @param centreOfMass by how much a range falls short of the centre, in m
 */
record GeodeticSphere(String name, String ilrsId, Optional<String> code, double centreOfMass) {
    /** The ILRS's standard values; LAGEOS after Rodríguez et al. (2019), and Ajisai and Larets after Sośnica et al. (2015). */
    private static final List<GeodeticSphere> KNOWN = List.of(
            new GeodeticSphere("lageos1", "7603901", Optional.of("51"), 0.245),
            new GeodeticSphere("lageos2", "9207002", Optional.of("52"), 0.245),
            new GeodeticSphere("etalon1", "8900103", Optional.of("53"), 0.576),
            new GeodeticSphere("etalon2", "8903903", Optional.of("54"), 0.576),
            new GeodeticSphere("starlette", "7501001", Optional.of("55"), 0.078),
            new GeodeticSphere("stella", "9306102", Optional.of("56"), 0.078),
            new GeodeticSphere("ajisai", "8606101", Optional.of("50"), 0.993),
            new GeodeticSphere("lares", "1200601", Optional.of("60"), 0.133),
            new GeodeticSphere("lares2", "2208001", Optional.of("67"), 0.174),
            new GeodeticSphere("larets", "0304206", Optional.of("59"), 0.0631),
            new GeodeticSphere("blits", "0904907", Optional.empty(), -0.2096));

    /** By name, ILRS number or SP3 code. */
    static Optional<GeodeticSphere> named(String name) {
        String plain = plain(name);
        return KNOWN.stream()
                .filter(sphere -> sphere.name.equals(plain)
                        || sphere.ilrsId.equals(plain)
                        || sphere.code.filter(code -> plain.equals("l" + code)).isPresent())
                .findFirst();
    }

    /** What is left of a satellite's name when case and punctuation do not count. */
    static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}

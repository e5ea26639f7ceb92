package cma.formats.text;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The names under which the formats of orbits know a satellite. */
public enum SatelliteNames {
    CHAMP("CHAMP", "CHAMP", "L06", "cham|chmp"),
    GRACE_A("GRACE-A", "GRACE", "L09", "grace1|gr[ac]a"),
    GRACE_B("GRACE-B", "GRACE", "L10", "grace2|gr[ac]b"),
    GRACE_C("GRACE-C", "GRACE-FO", "L64", "gracefo[1c]|gfo?[1c]|gr[ac]c"),
    GRACE_D("GRACE-D", "GRACE-FO", "L65", "gracefo[2d]|gfo?[2d]|gr[ac]d"),
    GOCE("GOCE", "GOCE", "L15", "goce"),
    SWARM_A("Swarm-A", "Swarm", "L47", "swarm1|sw[mr]a"),
    SWARM_B("Swarm-B", "Swarm", "L48", "swarm2|sw[mr]b"),
    SWARM_C("Swarm-C", "Swarm", "L49", "swarm3|sw[mr]c");

    private final String title;
    private final String mission;
    private final String sp3;
    private final String others;

    SatelliteNames(String title, String mission, String sp3, String others) {
        this.title = title;
        this.mission = mission;
        this.sp3 = sp3;
        this.others = others;
    }

    /** Letter case, blanks and hyphens are free. */
    public static Optional<SatelliteNames> of(String name) {
        String plain = plain(name);
        return Stream.of(values())
                .filter(known -> plain.matches(plain(known.title) + "|" + plain(known.sp3) + "|" + known.others))
                .findFirst();
    }

    /**
     * The one name that readers give a satellite, whichever product its orbit comes from: that of Level-1B, or else its id
     * in SP3. An unknown name stays.
     */
    public static String unified(String name) {
        return of(name).map(known -> known.mission.startsWith("GRACE") ? known.title : known.sp3)
                .orElse(name);
    }

    /** As people write it. */
    public String title() {
        return title;
    }

    public String mission() {
        return mission;
    }

    public String sp3() {
        return sp3;
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    }
}

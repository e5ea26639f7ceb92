package cma.formats.text;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The names under which the formats of orbits and of laser ranges know a satellite. Seven digits are the ILRS's. */
public enum SatelliteNames {
    CHAMP("CHAMP", "CHAMP", "L06", "cham|chmp|0003902"),
    GRACE_A("GRACE-A", "GRACE", "L09", "grace1|gr[ac]a|0201201"),
    GRACE_B("GRACE-B", "GRACE", "L10", "grace2|gr[ac]b|0201202"),
    GRACE_C("GRACE-C", "GRACE-FO", "L64", "gracefo[1c]|gfo?[1c]|gr[ac]c|1804701"),
    GRACE_D("GRACE-D", "GRACE-FO", "L65", "gracefo[2d]|gfo?[2d]|gr[ac]d|1804702"),
    GOCE("GOCE", "GOCE", "L15", "goce|0901301"),
    SWARM_A("Swarm-A", "Swarm", "L47", "swarm1|sw[mr]a|1306702"),
    SWARM_B("Swarm-B", "Swarm", "L48", "swarm2|sw[mr]b|1306701"),
    SWARM_C("Swarm-C", "Swarm", "L49", "swarm3|sw[mr]c|1306703"),
    AJISAI("ajisai", "Ajisai", "L50", "8606101"),
    LAGEOS_1("lageos1", "LAGEOS", "L51", "lageos|7603901"),
    LAGEOS_2("lageos2", "LAGEOS", "L52", "9207002"),
    ETALON_1("etalon1", "Etalon", "L53", "8900103"),
    ETALON_2("etalon2", "Etalon", "L54", "8903903"),
    STARLETTE("starlette", "Starlette", "L55", "7501001"),
    STELLA("stella", "Stella", "L56", "9306102"),
    LARETS("larets", "Larets", "L59", "0304206"),
    LARES("lares", "LARES", "L60", "lares1|1200601"),
    LARES_2("lares2", "LARES", "L67", "2208001");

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

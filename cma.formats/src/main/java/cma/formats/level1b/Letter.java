package cma.formats.level1b;

import java.util.List;
import java.util.Map;

/** How a Level-1B record names its satellite. */
public enum Letter {
    A,
    B,
    C,
    D;

    /** The one that a name ends in, or else A. */
    static Letter of(String name) {
        return name.matches(".*[A-D]") ? valueOf(name.substring(name.length() - 1)) : A;
    }

    byte code() {
        return (byte) name().charAt(0);
    }

    List<Map.Entry<String, String>> entries() {
        return List.of(Map.entry("SATELLITE NAME", "GRACE " + name()));
    }
}

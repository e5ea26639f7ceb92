package cma.formats.level1b;

import java.util.List;
import java.util.Map;

/** How a Level-1B record names its satellite. */
public enum Letter {
    A,
    B,
    C,
    D;

    byte code() {
        return (byte) name().charAt(0);
    }

    List<Map.Entry<String, String>> entries() {
        return List.of(Map.entry("SATELLITE NAME", "GRACE " + name()));
    }
}

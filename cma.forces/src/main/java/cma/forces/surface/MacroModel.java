package cma.forces.surface;

import java.util.List;

/** Published panel models. */
public enum MacroModel {
    /** The eight plates of GRACE (Bettadpur 2012) and GRACE-FO (Wen et al. 2019, table 5), without the antenna boom. */
    GRACE;

    List<SurfacePanel> panels() {
        double y = 0.766044;
        double z = 0.642787;
        return switch (this) {
            case GRACE ->
                List.of(
                        kapton(1, 0, 0, 0.9551567),
                        kapton(-1, 0, 0, 0.9551567),
                        kapton(0, -y, z, 0.2282913),
                        kapton(0, y, z, 0.2282913),
                        solarArray(y, -z, 3.1554792),
                        solarArray(-y, -z, 3.1554792),
                        solarArray(0, -1, 2.1673620),
                        new SurfacePanel(List.of(0.0, 0.0, 1.0), 6.0711120, 0.68, 0.20, 0.19, 0.06));
        };
    }

    private static SurfacePanel kapton(double x, double y, double z, double area) {
        return new SurfacePanel(List.of(x, y, z), area, 0.40, 0.26, 0.23, 0.15);
    }

    private static SurfacePanel solarArray(double y, double z, double area) {
        return new SurfacePanel(List.of(0.0, y, z), area, 0.05, 0.30, 0.03, 0.16);
    }
}

package cma.forces.surface;

import cma.api.service.Default;
import cma.api.service.Help;
import cma.api.service.Positive;
import cma.api.service.Unit;
import cma.api.service.Within;
import java.util.List;

/** One side of a flat plate. It absorbs what it does not reflect. */
public record SurfacePanel(
        @Help("Outward normal [x, y, z]: x forward, y to the right, z to the Earth's centre")
        List<Double> normal,

        @Help("Area") @Unit("m2") @Positive double area,

        @Help("Share of visible light that is mirrored") @Default("0") @Within(min = 0, max = 1)
        double specular,

        @Help("Share of visible light that is scattered") @Default("0") @Within(min = 0, max = 1)
        double diffuse,

        @Help("Share of infrared light that is mirrored") @Default("0") @Within(min = 0, max = 1)
        double infraredSpecular,

        @Help("Share of infrared light that is scattered") @Default("0") @Within(min = 0, max = 1)
        double infraredDiffuse) {}

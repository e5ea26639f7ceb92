package cma.forces.surface;

import cma.api.service.OptionException;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Flat panels that do not shade each other. */
final class Plates implements SatelliteSurface {
    private final SurfacePanel[] panels;
    private final Vector3D[] normals;

    Plates(List<SurfacePanel> list) {
        if (list.isEmpty()) {
            throw new OptionException("panels", "The list is empty. Give at least one panel.");
        }
        panels = list.toArray(SurfacePanel[]::new);
        normals = IntStream.range(0, panels.length)
                .mapToObj(i -> checkedNormal(list.get(i), i + 1))
                .toArray(Vector3D[]::new);
    }

    private static Vector3D checkedNormal(SurfacePanel panel, int number) {
        List<Double> n = panel.normal();
        if (n.size() != 3 || n.stream().allMatch(value -> value == 0)) {
            throw new OptionException(
                    "panels",
                    "The normal of panel " + number + " is no direction. Give three numbers, such as [1, 0, 0].");
        }
        if (Math.max(panel.specular() + panel.diffuse(), panel.infraredSpecular() + panel.infraredDiffuse())
                > 1 + 1e-12) {
            throw new OptionException(
                    "panels",
                    "Panel " + number + " reflects more than it gets. Keep specular plus diffuse at or below 1.");
        }
        return new Vector3D(n.get(0), n.get(1), n.get(2)).normalize();
    }

    @Override
    public double crossSection(Vector3D source) {
        double sum = 0;
        for (int i = 0; i < panels.length; i++) {
            sum += panels[i].area() * Math.max(0, cosine(i, source));
        }
        return sum;
    }

    /** Mirrored light pushes along the normal alone; scattered light leaves by Lambert's law (Milani et al. 1987). */
    @Override
    public Vector3D push(Vector3D source, double visible, double infrared) {
        double along = 0;
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < panels.length; i++) {
            double cos = cosine(i, source);
            if (cos > 0) {
                SurfacePanel panel = panels[i];
                double mirrored = visible * panel.specular() + infrared * panel.infraredSpecular();
                double scattered = visible * panel.diffuse() + infrared * panel.infraredDiffuse();
                double normal = 2 * panel.area() * cos * (mirrored * cos + scattered / 3);
                along += panel.area() * cos * (visible + infrared - mirrored);
                x += normal * normals[i].getX();
                y += normal * normals[i].getY();
                z += normal * normals[i].getZ();
            }
        }
        return new Vector3D(-x - along * source.getX(), -y - along * source.getY(), -z - along * source.getZ());
    }

    /** Hipparchus' compensated dot product would take most of the time here. */
    private double cosine(int panel, Vector3D source) {
        Vector3D n = normals[panel];
        return n.getX() * source.getX() + n.getY() * source.getY() + n.getZ() * source.getZ();
    }
}

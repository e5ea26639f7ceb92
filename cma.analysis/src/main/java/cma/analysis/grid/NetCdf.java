package cma.analysis.grid;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Writes grids in the classic NetCDF format, by the CF conventions. Unidata publishes its Java library in a repository of
 * its own and with many dependencies, while a classic file of fixed size is only a header and big-endian arrays.
 */
final class NetCdf {
    private static final int CHAR = 2;
    private static final int DOUBLE = 6;
    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;

    private record Variable(String name, List<Integer> dimensions, Map<String, String> attributes, double[] values) {}

    private NetCdf() {}

    static void write(Synthesis grid, List<Layer> layers, String title, String comment, OutputStream stream)
            throws IOException {
        List<Variable> variables = new ArrayList<>(List.of(
                new Variable(
                        "lat",
                        List.of(0),
                        Map.of(
                                "standard_name",
                                "latitude",
                                "long_name",
                                "geocentric latitude",
                                "units",
                                "degrees_north",
                                "axis",
                                "Y"),
                        IntStream.range(0, grid.rows())
                                .mapToDouble(grid::latitude)
                                .toArray()),
                new Variable(
                        "lon",
                        List.of(1),
                        Map.of("standard_name", "longitude", "units", "degrees_east", "axis", "X"),
                        IntStream.range(0, 2 * grid.rows())
                                .mapToDouble(grid::longitude)
                                .toArray())));
        layers.forEach(layer -> variables.add(new Variable(
                layer.name(),
                List.of(0, 1),
                Map.of("long_name", layer.title(), "units", layer.siUnit()),
                layer.all().toArray())));
        Map<String, String> global =
                Map.of("Conventions", "CF-1.8", "title", title, "source", "CMA", "comment", comment);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
        // The header holds the offsets of the data, which begin where it ends.
        out.write(header(grid.rows(), global, variables, header(grid.rows(), global, variables, 0).length));
        for (Variable variable : variables) {
            for (double value : variable.values()) {
                out.writeDouble(value);
            }
        }
        out.flush();
    }

    private static byte[] header(int rows, Map<String, String> global, List<Variable> variables, int start)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(new byte[] {'C', 'D', 'F', 1});
        out.writeInt(0); // No records.
        out.writeInt(DIMENSIONS);
        out.writeInt(2);
        text(out, "lat");
        out.writeInt(rows);
        text(out, "lon");
        out.writeInt(2 * rows);
        attributes(out, global);
        out.writeInt(VARIABLES);
        out.writeInt(variables.size());
        int offset = start;
        for (Variable variable : variables) {
            text(out, variable.name());
            out.writeInt(variable.dimensions().size());
            for (int dimension : variable.dimensions()) {
                out.writeInt(dimension);
            }
            attributes(out, variable.attributes());
            int size = Double.BYTES * variable.values().length;
            out.writeInt(DOUBLE);
            out.writeInt(size);
            out.writeInt(offset);
            offset += size;
        }
        return bytes.toByteArray();
    }

    private static void attributes(DataOutputStream out, Map<String, String> attributes) throws IOException {
        out.writeInt(ATTRIBUTES);
        out.writeInt(attributes.size());
        for (Map.Entry<String, String> attribute : new TreeMap<>(attributes).entrySet()) {
            text(out, attribute.getKey());
            out.writeInt(CHAR);
            text(out, attribute.getValue());
        }
    }

    private static void text(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
        out.write(new byte[-bytes.length & 3]);
    }
}

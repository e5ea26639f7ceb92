package cma.api.orbit;

import cma.api.data.TimeSeries;
import cma.api.service.Keys;
import cma.api.time.Epoch;
import java.util.List;
import java.util.Map;

/**
 * The covariance of one satellite's positions across epochs. Errors of different blocks are independent.
 *
 * @param blocks in order of time, and without overlap
 */
public record OrbitCovariance(String satellite, Frame frame, List<Block> blocks) implements TimeSeries {
    /**
     * @param epochs rising, at least one
     * @param lower the lower triangle in m², row by row, for x, y and z of each epoch in turn; a row may be longer
     */
    public record Block(List<Epoch> epochs, double[][] lower) {
        public Block {
            epochs = List.copyOf(epochs);
            if (epochs.isEmpty() || lower.length != 3 * epochs.size()) {
                throw new IllegalArgumentException(lower.length + " rows do not fit " + epochs.size() + " epochs");
            }
        }

        /** An element on either side of the diagonal. */
        public double at(int row, int column) {
            return lower[Math.max(row, column)][Math.min(row, column)];
        }
    }

    public OrbitCovariance {
        blocks = List.copyOf(blocks);
    }

    @Override
    public List<Epoch> epochs() {
        return blocks.stream().flatMap(block -> block.epochs().stream()).toList();
    }

    @Override
    public Map<String, Object> summary() {
        Map<String, Object> summary = summary("covariance of positions");
        summary.put("satellite", satellite);
        summary.put("frame", Keys.of(frame));
        summary.put("blocks", blocks.size());
        return summary;
    }
}

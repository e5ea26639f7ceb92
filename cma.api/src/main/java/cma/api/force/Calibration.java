package cma.api.force;

import cma.api.time.Epoch;
import java.util.Map;

/**
 * A total calibration value of one satellite's instrument at one time, as a linear function of its orbit parameters.
 *
 * @param name the same at all times, such as {@code bias x}
 * @param unit in SI; empty for a plain number
 * @param factors by the names of parameters that act at that time, and whose names are unique in their set
 */
public record Calibration(String name, String unit, Epoch epoch, double apriori, Map<String, Double> factors) {}

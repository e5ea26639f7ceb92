/** The weights that a pass takes from the residuals of the one before. */
@NullMarked
package cma.estimation.celestial.weights;

import org.jspecify.annotations.NullMarked;

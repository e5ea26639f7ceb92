/** Two strategies that need no orbit integration: the acceleration approach, and the energy balance. */
@NullMarked
package cma.estimation.acceleration;

import org.jspecify.annotations.NullMarked;

/** Parametrizations: empirical and pseudo-stochastic parameters. */
@NullMarked
package cma.forces.parameters;

import org.jspecify.annotations.NullMarked;

/** Tides, as changes of Stokes coefficients. */
@NullMarked
package cma.forces.tides;

import org.jspecify.annotations.NullMarked;

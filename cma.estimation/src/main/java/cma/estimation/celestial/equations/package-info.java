/** Forms an arc's normal equations from its partials, with the Stokes coefficients or without. */
@NullMarked
package cma.estimation.celestial.equations;

import org.jspecify.annotations.NullMarked;

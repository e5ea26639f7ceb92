/** Fits an arc's orbits in a given field, and screens the residuals. */
@NullMarked
package cma.estimation.celestial.orbitfit;

import org.jspecify.annotations.NullMarked;

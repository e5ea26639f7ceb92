/** An arc's unknowns, and its observation equations along given orbits. */
@NullMarked
package cma.estimation.celestial.partials;

import org.jspecify.annotations.NullMarked;

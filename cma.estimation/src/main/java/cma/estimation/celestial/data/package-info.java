/** An arc's observations, and what is left out of them. All other steps start here. */
@NullMarked
package cma.estimation.celestial.data;

import org.jspecify.annotations.NullMarked;

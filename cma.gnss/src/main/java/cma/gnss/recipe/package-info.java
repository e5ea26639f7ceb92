/** The recipe gps-orbits. */
@NullMarked
package cma.gnss.recipe;

import org.jspecify.annotations.NullMarked;

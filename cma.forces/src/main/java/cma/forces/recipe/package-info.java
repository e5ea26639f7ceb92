/** The tables of forces in the jobs that recipes write. */
@NullMarked
package cma.forces.recipe;

import org.jspecify.annotations.NullMarked;

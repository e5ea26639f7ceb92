/** The a priori gravity field. */
@NullMarked
package cma.forces.field;

import org.jspecify.annotations.NullMarked;

/** Laser ranges as observables. */
@NullMarked
package cma.slr;

import org.jspecify.annotations.NullMarked;

/** Orbit integrators. */
@NullMarked
package cma.integrators;

import org.jspecify.annotations.NullMarked;

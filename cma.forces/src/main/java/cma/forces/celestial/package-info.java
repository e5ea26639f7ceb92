/** Third bodies and relativity. */
@NullMarked
package cma.forces.celestial;

import org.jspecify.annotations.NullMarked;

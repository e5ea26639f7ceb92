/** Forces on a satellite's surface: drag and the pressure of light. */
@NullMarked
package cma.forces.surface;

import org.jspecify.annotations.NullMarked;

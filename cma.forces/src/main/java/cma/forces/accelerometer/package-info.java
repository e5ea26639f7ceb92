/** Measured non-gravitational accelerations as a force. */
@NullMarked
package cma.forces.accelerometer;

import org.jspecify.annotations.NullMarked;

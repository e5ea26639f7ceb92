/** Simulated missions, written as real-format files. */
@NullMarked
package cma.simulation;

import org.jspecify.annotations.NullMarked;

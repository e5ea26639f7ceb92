/** Pre-elimination, stacking and solving of normal equations. */
@NullMarked
package cma.estimation.solve;

import org.jspecify.annotations.NullMarked;

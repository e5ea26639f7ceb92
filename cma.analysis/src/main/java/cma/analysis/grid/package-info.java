/** Gravity fields as values on the globe. */
@NullMarked
package cma.analysis.grid;

import org.jspecify.annotations.NullMarked;

/** The comparison of two fields or two orbits. */
@NullMarked
package cma.analysis.compare;

import org.jspecify.annotations.NullMarked;

/** Figures that runs and comparisons share. */
@NullMarked
package cma.analysis.figures;

import org.jspecify.annotations.NullMarked;

/** The command that tabulates each force along the orbit. */
@NullMarked
package cma.analysis.forces;

import org.jspecify.annotations.NullMarked;

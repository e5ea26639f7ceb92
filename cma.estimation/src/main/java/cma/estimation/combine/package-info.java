/** Many solutions from one set of stored normal equations. */
@NullMarked
package cma.estimation.combine;

import org.jspecify.annotations.NullMarked;

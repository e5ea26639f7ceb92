/** Residuals along an orbit that is taken as it is. */
@NullMarked
package cma.slr.validation;

import org.jspecify.annotations.NullMarked;

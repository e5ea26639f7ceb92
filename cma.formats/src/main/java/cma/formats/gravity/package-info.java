/** Files of gravity field coefficients. */
@NullMarked
package cma.formats.gravity;

import org.jspecify.annotations.NullMarked;

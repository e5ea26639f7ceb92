/** A first orbit from the ranges alone. */
@NullMarked
package cma.slr.start;

import org.jspecify.annotations.NullMarked;

/** The linear algebra services: OpenBLAS or the computer's own library off the heap, and EJML in plain Java. */
@NullMarked
package cma.numerics.algebra;

import org.jspecify.annotations.NullMarked;

/** Weighs a result by what its faults do to its errors. */
@NullMarked
package cma.estimation.verdict;

import org.jspecify.annotations.NullMarked;

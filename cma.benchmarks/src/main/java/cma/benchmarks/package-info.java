/** Speed and memory of the built product, as ratios within one run. */
@NullMarked
package cma.benchmarks;

import org.jspecify.annotations.NullMarked;

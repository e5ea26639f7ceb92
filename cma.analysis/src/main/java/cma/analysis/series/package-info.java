/** Mean, trend and seasons of a series of gravity fields. */
@NullMarked
package cma.analysis.series;

import org.jspecify.annotations.NullMarked;

/** What a reader is told of a run. */
@NullMarked
package cma.analysis.report;

import org.jspecify.annotations.NullMarked;

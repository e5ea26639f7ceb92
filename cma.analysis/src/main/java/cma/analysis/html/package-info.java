/** Renders a report as one HTML file. */
@NullMarked
package cma.analysis.html;

import org.jspecify.annotations.NullMarked;

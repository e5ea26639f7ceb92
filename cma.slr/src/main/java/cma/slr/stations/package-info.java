/** Where a station's telescope is at a given time. */
@NullMarked
package cma.slr.stations;

import org.jspecify.annotations.NullMarked;

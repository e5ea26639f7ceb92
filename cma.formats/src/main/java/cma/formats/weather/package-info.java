/** Readers of solar and geomagnetic indices. */
@NullMarked
package cma.formats.weather;

import org.jspecify.annotations.NullMarked;

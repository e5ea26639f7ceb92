/** The files of laser ranging. */
@NullMarked
package cma.slr.formats;

import org.jspecify.annotations.NullMarked;

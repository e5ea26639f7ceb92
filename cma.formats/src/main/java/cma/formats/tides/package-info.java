/** Files of tide models. */
@NullMarked
package cma.formats.tides;

import org.jspecify.annotations.NullMarked;

/** Files of Earth orientation and of planetary ephemerides. */
@NullMarked
package cma.formats.earth;

import org.jspecify.annotations.NullMarked;

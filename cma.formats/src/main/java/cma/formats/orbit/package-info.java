/** Files of tabulated orbits. */
@NullMarked
package cma.formats.orbit;

import org.jspecify.annotations.NullMarked;

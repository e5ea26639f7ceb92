/** The Level-1B products of GRACE. */
@NullMarked
package cma.formats.level1b;

import org.jspecify.annotations.NullMarked;

/** Tables whose rows stand alone, so that a flaw in one does not spoil the others. */
@NullMarked
package cma.formats.rows;

import org.jspecify.annotations.NullMarked;

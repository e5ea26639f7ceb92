/** Positions as a plain table, whose columns the user names. */
@NullMarked
package cma.formats.table;

import org.jspecify.annotations.NullMarked;

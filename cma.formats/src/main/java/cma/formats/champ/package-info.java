/** The sensor files of CHAMP. */
@NullMarked
package cma.formats.champ;

import org.jspecify.annotations.NullMarked;

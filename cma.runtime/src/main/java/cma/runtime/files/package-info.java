/** Finds, unpacks, recognises, reads and writes the files of one command. */
@NullMarked
package cma.runtime.files;

import org.jspecify.annotations.NullMarked;

/** The command line: from arguments to a command's result and an exit status. */
@NullMarked
package cma.runtime.cli;

import org.jspecify.annotations.NullMarked;

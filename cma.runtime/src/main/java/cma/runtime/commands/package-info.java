/** The commands that tell about the platform and its files. */
@NullMarked
package cma.runtime.commands;

import org.jspecify.annotations.NullMarked;

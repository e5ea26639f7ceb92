/** Commands of the command line, which are services too. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** Instants, intervals and arcs, all in GPS time. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.time;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

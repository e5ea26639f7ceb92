/** The digital filters of instruments. */
@Export
@Version("1.1.0")
@NullMarked
package cma.numerics.filters;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

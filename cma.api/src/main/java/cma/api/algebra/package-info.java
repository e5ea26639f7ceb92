/** Dense linear algebra on matrices that may live off the heap. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.algebra;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

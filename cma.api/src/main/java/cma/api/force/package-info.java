/** Forces on a satellite, and the parameters that adjust them. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.force;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

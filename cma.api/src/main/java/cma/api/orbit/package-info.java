/** States and orbits of satellites, in SI units. */
@Export
@Version("1.0.0")
@NullMarked
package cma.api.orbit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

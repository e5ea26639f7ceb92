/** Satellite laser ranging: normal points, and what is known of the stations. Lengths are in m, angles in radians. */
@Export
@Version("1.0.0")
@NullMarked
package cma.api.laser;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

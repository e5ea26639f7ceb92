/** Gravity fields and tides as fully normalised Stokes coefficients. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.gravity;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

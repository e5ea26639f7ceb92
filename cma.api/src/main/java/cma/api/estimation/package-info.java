/** Normal equations, their solutions, and what is left after a fit. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.estimation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

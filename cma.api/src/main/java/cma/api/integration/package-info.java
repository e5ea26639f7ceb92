/** Numerical integration of equations of motion. */
@Export
@Version("1.0.0")
@NullMarked
package cma.api.integration;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

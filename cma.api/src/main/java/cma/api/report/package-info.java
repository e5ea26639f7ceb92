/** Results laid out for a reader. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

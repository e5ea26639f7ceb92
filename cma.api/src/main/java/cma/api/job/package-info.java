/** A job with its services bound, and the services that work on a whole job. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.job;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** Reading and writing files, and the time series that they hold. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.data;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** What is left out of the data, or bridged. */
@Export
@Version("1.0.0")
@NullMarked
package cma.api.screening;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** The rotating Earth, and the bodies around it. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.earth;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

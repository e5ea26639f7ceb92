/** Support for tests of services. */
@Export
@Version("1.1.0")
@NullMarked
package cma.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

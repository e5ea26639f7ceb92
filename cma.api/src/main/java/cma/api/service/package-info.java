/** How a service names itself, declares its options and refuses bad input. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.service;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

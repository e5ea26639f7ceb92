/** Whether a result can be trusted, and what to do if not. */
@Export
@Version("1.0.0")
@NullMarked
package cma.api.verdict;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** Observables: what was measured, how it depends on the orbits, and how much it weighs. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.observation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

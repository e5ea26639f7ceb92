/** Gaussian quadrature, with integrals that end anywhere in the interval. */
@Export
@Version("1.1.0")
@NullMarked
package cma.numerics.quadrature;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

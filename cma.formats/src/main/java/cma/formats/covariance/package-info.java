/** Covariances of positions across epochs. */
@NullMarked
package cma.formats.covariance;

import org.jspecify.annotations.NullMarked;

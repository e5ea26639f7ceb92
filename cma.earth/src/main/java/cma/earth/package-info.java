/** The Earth's rotation by the IERS Conventions (2010), and the bodies around it. */
@NullMarked
package cma.earth;

import org.jspecify.annotations.NullMarked;

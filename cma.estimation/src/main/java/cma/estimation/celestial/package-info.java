/** The Celestial Mechanics Approach of Beutler et al. (2010a), section 3. */
@NullMarked
package cma.estimation.celestial;

import org.jspecify.annotations.NullMarked;

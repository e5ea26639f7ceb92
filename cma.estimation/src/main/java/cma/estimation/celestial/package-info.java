/**
 * The Celestial Mechanics Approach of Beutler et al. (2010a), section 3. Each of the packages data, partials, equations,
 * orbitfit and weights uses only those before it.
 */
@NullMarked
package cma.estimation.celestial;

import org.jspecify.annotations.NullMarked;

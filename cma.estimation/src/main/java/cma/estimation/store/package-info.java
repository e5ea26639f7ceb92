/** The files in which normal equations and the state of a pass are kept. */
@NullMarked
package cma.estimation.store;

import org.jspecify.annotations.NullMarked;

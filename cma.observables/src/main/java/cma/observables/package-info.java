/** Observable types and their weights. */
@NullMarked
package cma.observables;

import org.jspecify.annotations.NullMarked;

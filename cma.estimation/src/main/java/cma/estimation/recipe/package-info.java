/** The recipe monthly-field. */
@NullMarked
package cma.estimation.recipe;

import org.jspecify.annotations.NullMarked;

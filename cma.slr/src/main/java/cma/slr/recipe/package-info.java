/** The jobs that {@code init} writes for laser ranges. */
@NullMarked
package cma.slr.recipe;

import org.jspecify.annotations.NullMarked;

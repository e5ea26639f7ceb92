/** The table [earth] of the jobs that recipes write. */
@NullMarked
package cma.earth.recipe;

import org.jspecify.annotations.NullMarked;

/** The loop of passes, its executor on threads, and the commands that run it. */
@NullMarked
package cma.estimation.run;

import org.jspecify.annotations.NullMarked;

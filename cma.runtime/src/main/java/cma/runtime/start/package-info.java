/** From a folder of downloads to a job that runs: {@code init} and {@code check}. */
@NullMarked
package cma.runtime.start;

import org.jspecify.annotations.NullMarked;

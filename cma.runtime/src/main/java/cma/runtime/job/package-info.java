/** Reads a job file, checks it and binds its services. */
@NullMarked
package cma.runtime.job;

import org.jspecify.annotations.NullMarked;

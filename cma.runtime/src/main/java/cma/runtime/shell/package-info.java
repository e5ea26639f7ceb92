/** {@code cma shell}: a Gogo session with the commands of CMA. Only {@code ShellCommand} loads without Gogo and JLine. */
@NullMarked
package cma.runtime.shell;

import org.jspecify.annotations.NullMarked;

/** Projects for new plugins, from the templates in this package's resources. */
@NullMarked
package cma.runtime.scaffold;

import org.jspecify.annotations.NullMarked;

/** From a service's record of options to its schema, and from what the user wrote to the record. */
@NullMarked
package cma.runtime.options;

import org.jspecify.annotations.NullMarked;

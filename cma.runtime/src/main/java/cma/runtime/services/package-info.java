/** The services that a command finds in the OSGi registry when it starts. */
@NullMarked
package cma.runtime.services;

import org.jspecify.annotations.NullMarked;

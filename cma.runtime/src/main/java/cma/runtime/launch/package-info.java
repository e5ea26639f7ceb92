/** Starts Felix. This package runs from the class path, so it uses only the JDK and the OSGi core. */
@NullMarked
package cma.runtime.launch;

import org.jspecify.annotations.NullMarked;

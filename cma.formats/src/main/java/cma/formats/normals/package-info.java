/** Normal equations of gravity fields. */
@NullMarked
package cma.formats.normals;

import org.jspecify.annotations.NullMarked;

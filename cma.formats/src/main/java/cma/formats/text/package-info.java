/** What all readers of text share: lines, fields, numbers and located errors. */
@NullMarked
package cma.formats.text;

import org.jspecify.annotations.NullMarked;

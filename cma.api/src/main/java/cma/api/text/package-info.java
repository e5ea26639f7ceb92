/** What readers and writers of text files share: lines with located errors, encodings and time tags. */
@Export
@Version("1.1.0")
@NullMarked
package cma.api.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** From a folder of downloads to a job: recipes, the background models that they share, and what is known of products. */
@Export
@Version("1.0.0")
@NullMarked
package cma.api.recipe;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

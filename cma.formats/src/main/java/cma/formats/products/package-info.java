/** What recipes need to know of the publishers' products: names, releases, satellites and days. */
@NullMarked
package cma.formats.products;

import org.jspecify.annotations.NullMarked;

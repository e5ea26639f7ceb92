/** The ranking of gravity models by the orbit fit that they give. */
@NullMarked
package cma.estimation.validation;

import org.jspecify.annotations.NullMarked;

/** The questions that the engines answer about a product, and the limits that they work within. */
@NullMarked
package lockstep.model.internal.check.search;

import org.jspecify.annotations.NullMarked;

/**
 * A model compiled to integer tables: the one semantics that checker, simulator and replay share.
 */
@NullMarked
package lockstep.model.internal.product;

import org.jspecify.annotations.NullMarked;

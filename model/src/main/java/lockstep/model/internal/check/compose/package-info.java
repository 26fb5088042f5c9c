/** Builds automata from others: products, deterministic and minimal forms. */
@NullMarked
package lockstep.model.internal.check.compose;

import org.jspecify.annotations.NullMarked;

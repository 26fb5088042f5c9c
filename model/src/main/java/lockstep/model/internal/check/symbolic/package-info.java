/** The engine that holds sets of product states as multi-valued decision diagrams. */
@NullMarked
package lockstep.model.internal.check.symbolic;

import org.jspecify.annotations.NullMarked;

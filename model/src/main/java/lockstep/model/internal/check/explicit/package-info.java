/** The engine that visits every state of the product, breadth first and on all cores. */
@NullMarked
package lockstep.model.internal.check.explicit;

import org.jspecify.annotations.NullMarked;

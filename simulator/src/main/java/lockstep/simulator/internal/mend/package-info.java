/** Proposes the transitions that would allow a refused event, and tries them out. */
@NullMarked
package lockstep.simulator.internal.mend;

import org.jspecify.annotations.NullMarked;

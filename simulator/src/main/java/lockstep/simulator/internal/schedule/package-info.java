/** Decides whether a task set meets its deadlines, from bounds above and real runs below. */
@NullMarked
package lockstep.simulator.internal.schedule;

import org.jspecify.annotations.NullMarked;

/** Single runs of a task set, with every uncertain time decided. */
@NullMarked
package lockstep.simulator.internal.schedule.run;

import org.jspecify.annotations.NullMarked;

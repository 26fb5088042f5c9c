/** Task sets as the analyses see them, with every time in whole ticks. */
@NullMarked
package lockstep.simulator.internal.schedule.tasks;

import org.jspecify.annotations.NullMarked;

/** Reachability over zones: every run of a task set at once. */
@NullMarked
package lockstep.simulator.internal.schedule.zones;

import org.jspecify.annotations.NullMarked;

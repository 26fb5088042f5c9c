/** Task tables as people write them, and their translation into task sets. */
@NullMarked
package lockstep.simulator.internal.schedule.table;

import org.jspecify.annotations.NullMarked;

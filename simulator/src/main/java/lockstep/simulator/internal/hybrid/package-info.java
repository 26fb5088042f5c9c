/** Replays the guards, clocks and invariants of hybrid automata by the kernel's rules. */
@NullMarked
package lockstep.simulator.internal.hybrid;

import org.jspecify.annotations.NullMarked;

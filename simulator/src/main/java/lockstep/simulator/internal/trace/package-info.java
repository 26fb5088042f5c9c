/** Reads kernel traces and event lists of any size: sources, lines, a parallel scan, an index. */
@NullMarked
package lockstep.simulator.internal.trace;

import org.jspecify.annotations.NullMarked;

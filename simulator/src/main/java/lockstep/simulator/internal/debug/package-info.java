/** A replay that can be examined at any line: what the window's debugger is built on. */
@NullMarked
package lockstep.simulator.internal.debug;

import org.jspecify.annotations.NullMarked;

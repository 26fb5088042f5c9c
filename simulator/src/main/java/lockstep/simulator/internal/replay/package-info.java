/** Runs a trace through a model, and explains what the model refuses. */
@NullMarked
package lockstep.simulator.internal.replay;

import org.jspecify.annotations.NullMarked;

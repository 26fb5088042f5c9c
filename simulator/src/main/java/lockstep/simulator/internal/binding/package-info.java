/** Turns the lines of a trace into a model's events, as the model's binding says. */
@NullMarked
package lockstep.simulator.internal.binding;

import org.jspecify.annotations.NullMarked;

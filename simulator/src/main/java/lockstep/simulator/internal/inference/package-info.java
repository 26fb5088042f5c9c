/** Runs a model when its state is not known for sure: lazily cached sets of product states. */
@NullMarked
package lockstep.simulator.internal.inference;

import org.jspecify.annotations.NullMarked;

/** Steps through a model by hand, at random or along a list of events. */
@NullMarked
package lockstep.simulator.internal.step;

import org.jspecify.annotations.NullMarked;

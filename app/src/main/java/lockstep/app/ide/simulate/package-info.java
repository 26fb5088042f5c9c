/** The Simulate mode: step a model by hand, at random or along a shortest path. */
@NullMarked
package lockstep.app.ide.simulate;

import org.jspecify.annotations.NullMarked;

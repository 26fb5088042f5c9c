/** The models, traces, task sets and lessons that ship with Lockstep. */
@NullMarked
package lockstep.app.bundled;

import org.jspecify.annotations.NullMarked;

/** The window: its frame here, and a subpackage for each panel. */
@NullMarked
package lockstep.app.ide;

import org.jspecify.annotations.NullMarked;

/** The entry point. */
@NullMarked
package lockstep.app;

import org.jspecify.annotations.NullMarked;

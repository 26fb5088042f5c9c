/** The {@code step} command. */
@NullMarked
package lockstep.app.cli.step;

import org.jspecify.annotations.NullMarked;

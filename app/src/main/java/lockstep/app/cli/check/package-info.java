/** The {@code check} command. */
@NullMarked
package lockstep.app.cli.check;

import org.jspecify.annotations.NullMarked;

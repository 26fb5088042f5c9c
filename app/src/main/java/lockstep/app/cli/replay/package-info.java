/** The {@code replay} command. */
@NullMarked
package lockstep.app.cli.replay;

import org.jspecify.annotations.NullMarked;

/** The {@code monitor} command. */
@NullMarked
package lockstep.app.cli.monitor;

import org.jspecify.annotations.NullMarked;

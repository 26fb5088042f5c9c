/** The {@code latency} command. */
@NullMarked
package lockstep.app.cli.latency;

import org.jspecify.annotations.NullMarked;

/** The {@code convert} command. */
@NullMarked
package lockstep.app.cli.convert;

import org.jspecify.annotations.NullMarked;

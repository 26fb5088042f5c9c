/** The {@code compare} command. */
@NullMarked
package lockstep.app.cli.compare;

import org.jspecify.annotations.NullMarked;

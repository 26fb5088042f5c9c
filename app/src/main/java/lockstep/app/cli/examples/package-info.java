/** The {@code examples} command. */
@NullMarked
package lockstep.app.cli.examples;

import org.jspecify.annotations.NullMarked;

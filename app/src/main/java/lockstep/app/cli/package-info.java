/** The command line. Each command has a subpackage. */
@NullMarked
package lockstep.app.cli;

import org.jspecify.annotations.NullMarked;

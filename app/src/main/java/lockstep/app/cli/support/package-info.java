/** What the commands share. */
@NullMarked
package lockstep.app.cli.support;

import org.jspecify.annotations.NullMarked;

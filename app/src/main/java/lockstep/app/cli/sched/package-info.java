/** The sched command. */
@NullMarked
package lockstep.app.cli.sched;

import org.jspecify.annotations.NullMarked;

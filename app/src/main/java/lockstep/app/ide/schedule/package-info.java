/** The Schedule page: a task table, its analysis, and a witness to step through. */
@NullMarked
package lockstep.app.ide.schedule;

import org.jspecify.annotations.NullMarked;

/** What the live check found: the Problems tab, and the verdict in the status bar. */
@NullMarked
package lockstep.app.ide.problems;

import org.jspecify.annotations.NullMarked;

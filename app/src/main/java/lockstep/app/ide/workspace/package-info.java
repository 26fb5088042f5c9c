/** What the window's panels share. They know the workspace, and not each other. */
@NullMarked
package lockstep.app.ide.workspace;

import org.jspecify.annotations.NullMarked;

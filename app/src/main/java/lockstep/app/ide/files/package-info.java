/** Opening, saving and autosaving in the window. */
@NullMarked
package lockstep.app.ide.files;

import org.jspecify.annotations.NullMarked;

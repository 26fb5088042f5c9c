/** The Edit page: the canvas, the properties beside it, and their commands. */
@NullMarked
package lockstep.app.ide.editor;

import org.jspecify.annotations.NullMarked;

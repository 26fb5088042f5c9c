/** An open model's file, undo history and autosave, and the user's settings. No JavaFX. */
@NullMarked
package lockstep.app.document;

import org.jspecify.annotations.NullMarked;

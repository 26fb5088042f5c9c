/** Typing and dragging the names of events. */
@NullMarked
package lockstep.app.ide.editor.fields;

import org.jspecify.annotations.NullMarked;

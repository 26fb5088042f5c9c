/** The panel that shows and edits the properties of what is selected. */
@NullMarked
package lockstep.app.ide.editor.properties;

import org.jspecify.annotations.NullMarked;

/** What can be done to whole automata, to events and to the binding, with the dialogs for it. */
@NullMarked
package lockstep.app.ide.editor.commands;

import org.jspecify.annotations.NullMarked;

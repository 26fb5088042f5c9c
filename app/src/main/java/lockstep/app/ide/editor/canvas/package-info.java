/** The canvas on which an automaton is drawn, with one class for each tool. */
@NullMarked
package lockstep.app.ide.editor.canvas;

import org.jspecify.annotations.NullMarked;

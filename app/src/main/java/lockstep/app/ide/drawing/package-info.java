/** Diagrams on the screen: the JavaFX painter, and a view that fits itself. */
@NullMarked
package lockstep.app.ide.drawing;

import org.jspecify.annotations.NullMarked;

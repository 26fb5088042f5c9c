package lockstep.app.ide.editor.canvas;

import javafx.scene.input.MouseEvent;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Painter;

/** One drag on the canvas. Points are on the drawing; the event tells which keys are held. */
interface Tool {
  void drag(Vec point, MouseEvent event);

  /** Follows at least one {@link #drag}. */
  void release();

  /** Paints guides, below the diagram. */
  default void paintGuides(Painter painter, Colours colours) {}

  /** Paints what helps during the drag, above the diagram. */
  default void paint(Painter painter, Colours colours) {}
}

package lockstep.app.diagram.paint;

import java.util.List;
import lockstep.app.diagram.geometry.Arrow;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;

/** A surface to draw on: the screen, an SVG document or an image. */
public interface Painter {
  void fill(Pill shape, Ink ink);

  void fill(List<Vec> polygon, Ink ink);

  void stroke(Pill shape, Pen pen);

  void stroke(Curve curve, Pen pen);

  /** Writes one line, from the left end of its baseline. */
  void text(String text, Vec start, Face face, Ink ink);

  /** Paints with the origin moved by an offset. */
  void shifted(Vec offset, Runnable painting);

  /** Whether anything painted in an area would be seen. */
  default boolean shows(Rect area) {
    return true;
  }

  /** A box moved as little as it must be to be seen whole. */
  default Rect keptInSight(Rect box) {
    return box;
  }

  default void centredText(String text, Vec centre, Face face, Ink ink) {
    text(text, centre.plus(-face.width(text) / 2, face.baselineDrop()), face, ink);
  }

  default void arrow(Arrow arrow, Pen pen) {
    stroke(arrow.shaft(), pen);
    fill(arrow.head(), pen.ink());
  }
}

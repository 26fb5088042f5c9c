package lockstep.app.latency;

import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Ink;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Pen;
import lockstep.simulator.internal.latency.Durations;

/** What the charts draw alike. */
final class Strokes {
  private Strokes() {}

  /** Writes from a point, with the line's middle at its height. */
  static void text(Painter painter, String text, double x, double y, Face face, Ink ink) {
    painter.text(text, new Vec(x, y + face.baselineDrop()), face, ink);
  }

  static void box(Painter painter, Rect box, Ink ink) {
    painter.fill(new Pill(box, Math.min(2, Math.min(box.width(), box.height()) / 2)), ink);
  }

  /** A faint upright line, with the duration that it stands for below it. */
  static void tick(
      Painter painter, Colours colours, long nanos, double x, double top, double bottom) {
    painter.stroke(
        Curve.line(new Vec(x, top), new Vec(x, bottom + 3)),
        Pen.solid(colours.line().faded(0.25), 1));
    painter.centredText(
        nanos == 0 ? "0" : Durations.format(nanos),
        new Vec(x, bottom + 13),
        Face.SMALL,
        colours.muted());
  }

  /** The text, or as much of it as fits with an ellipsis. */
  static String fitted(String text, Face face, double width) {
    String shown = text;
    for (int length = text.length(); length > 0 && face.width(shown) > width; length--) {
      shown = text.substring(0, length - 1).stripTrailing() + "…";
    }
    return shown;
  }
}

package lockstep.app.diagram.paint;

import java.util.function.LongFunction;
import java.util.stream.LongStream;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;

/** What the charts draw alike. */
public final class Strokes {
  private Strokes() {}

  /** Writes from a point, with the line's middle at its height. */
  public static void text(Painter painter, String text, double x, double y, Face face, Ink ink) {
    painter.text(text, new Vec(x, y + face.baselineDrop()), face, ink);
  }

  public static void box(Painter painter, Rect box, Ink ink) {
    painter.fill(new Pill(box, Math.min(2, Math.min(box.width(), box.height()) / 2)), ink);
  }

  /** A faint upright line, with the time that it stands for below it. */
  public static void tick(
      Painter painter,
      Colours colours,
      long time,
      LongFunction<String> format,
      double x,
      double top,
      double bottom) {
    painter.stroke(
        Curve.line(new Vec(x, top), new Vec(x, bottom + 3)),
        Pen.solid(colours.line().faded(0.25), 1));
    painter.centredText(
        time == 0 ? "0" : format.apply(time), new Vec(x, bottom + 13), Face.SMALL, colours.muted());
  }

  /** The text, or as much of it as fits with an ellipsis. */
  public static String fitted(String text, Face face, double width) {
    String shown = text;
    // A character takes a pixel or more, so a very long text is not tried at each of its lengths.
    int most = Math.min(text.length(), Math.max(1, (int) width));
    for (int length = most; length > 0 && face.width(shown) > width; length--) {
      shown = text.substring(0, length - 1).stripTrailing() + "…";
    }
    return shown;
  }

  /** The first of 1, 2, 5, 10, 20... that is no smaller. */
  public static long roundStep(double least) {
    long power = (long) Math.pow(10, Math.floor(Math.log10(Math.max(1, least))));
    return LongStream.of(1, 2, 5)
        .map(factor -> factor * power)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(10 * power);
  }
}

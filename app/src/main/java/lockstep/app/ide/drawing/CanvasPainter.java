package lockstep.app.ide.drawing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import lockstep.app.diagram.geometry.Cubic;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Ink;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Pen;

/** Paints on a JavaFX canvas. */
public final class CanvasPainter implements Painter {
  /** Text that would be smaller than this many pixels is a smudge, and a slow one. */
  private static final double SMALLEST_TEXT = 3;

  private static final Map<Face, Font> FONTS = new EnumMap<>(Face.class);

  private final GraphicsContext graphics;
  private final double zoom;
  private Rect visible;

  private CanvasPainter(Canvas canvas, Viewport viewport) {
    graphics = canvas.getGraphicsContext2D();
    zoom = viewport.zoom();
    visible = viewport.visible(canvas.getWidth(), canvas.getHeight());
  }

  /** Wipes a canvas, leaving it transparent, and gives a painter for what the viewport shows. */
  public static Painter clearing(Canvas canvas, Viewport viewport) {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.setTransform(1, 0, 0, 1, 0, 0);
    graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    graphics.setTransform(
        viewport.zoom(), 0, 0, viewport.zoom(), viewport.offset().x(), viewport.offset().y());
    return new CanvasPainter(canvas, viewport);
  }

  @Override
  public void fill(Pill shape, Ink ink) {
    Rect box = shape.box();
    graphics.setFill(colour(ink));
    graphics.fillRoundRect(
        box.x(), box.y(), box.width(), box.height(), 2 * shape.radius(), 2 * shape.radius());
  }

  @Override
  public void fill(List<Vec> polygon, Ink ink) {
    graphics.setFill(colour(ink));
    graphics.fillPolygon(
        polygon.stream().mapToDouble(Vec::x).toArray(),
        polygon.stream().mapToDouble(Vec::y).toArray(),
        polygon.size());
  }

  @Override
  public void stroke(Pill shape, Pen pen) {
    Rect box = shape.box();
    use(pen);
    graphics.strokeRoundRect(
        box.x(), box.y(), box.width(), box.height(), 2 * shape.radius(), 2 * shape.radius());
  }

  @Override
  public void stroke(Curve curve, Pen pen) {
    use(pen);
    graphics.beginPath();
    graphics.moveTo(curve.start().x(), curve.start().y());
    for (Cubic c : curve.segments()) {
      graphics.bezierCurveTo(
          c.first().x(), c.first().y(), c.second().x(), c.second().y(), c.end().x(), c.end().y());
    }
    graphics.stroke();
  }

  @Override
  public void text(String text, Vec start, Face face, Ink ink) {
    if (face.size() * zoom >= SMALLEST_TEXT) {
      graphics.setFont(FONTS.computeIfAbsent(face, CanvasPainter::load));
      graphics.setFill(colour(ink));
      graphics.fillText(text, start.x(), start.y());
    }
  }

  @Override
  public void shifted(Vec offset, Runnable painting) {
    Rect before = visible;
    visible = before.centredOn(before.centre().minus(offset));
    graphics.translate(offset.x(), offset.y());
    painting.run();
    graphics.translate(-offset.x(), -offset.y());
    visible = before;
  }

  @Override
  public boolean shows(Rect area) {
    return visible.intersects(area);
  }

  @Override
  public Rect keptInSight(Rect box) {
    Rect room = visible.grown(-4);
    Rect centres =
        Rect.around(
            room.centre(),
            Math.max(0, room.width() - box.width()),
            Math.max(0, room.height() - box.height()));
    return box.centredOn(centres.nearest(box.centre()));
  }

  private void use(Pen pen) {
    graphics.setStroke(colour(pen.ink()));
    graphics.setLineWidth(Math.max(pen.width(), 0.6 / zoom));
    graphics.setLineCap(pen.dashed() ? StrokeLineCap.BUTT : StrokeLineCap.ROUND);
    graphics.setLineDashes(pen.dashed() ? new double[] {Pen.DASH} : new double[0]);
  }

  private static Color colour(Ink ink) {
    return Color.rgb(ink.rgb() >> 16, (ink.rgb() >> 8) & 0xff, ink.rgb() & 0xff, ink.opacity());
  }

  private static Font load(Face face) {
    Font font =
        Font.loadFont(Face.class.getResource(face.resource()).toExternalForm(), face.size());
    return font == null ? Font.font(face.size()) : font;
  }
}

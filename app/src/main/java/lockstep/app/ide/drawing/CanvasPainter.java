package lockstep.app.ide.drawing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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

/**
 * Paints on a JavaFX canvas. It applies the zoom itself, since software rendering caches glyphs
 * only for text that the canvas does not scale.
 */
final class CanvasPainter implements Painter {
  /** Text that would be smaller than this many pixels is a smudge, and a slow one. */
  private static final double SMALLEST_TEXT = 3;

  private static final double THINNEST_LINE = 0.6;
  private static final Map<Face, String> FONT_NAMES = new EnumMap<>(Face.class);

  private final GraphicsContext graphics;
  private final Rect visible;
  private final Map<Face, Font> fonts = new EnumMap<>(Face.class);
  private Viewport viewport;

  private CanvasPainter(GraphicsContext graphics, Viewport viewport, Rect visible) {
    this.graphics = graphics;
    this.viewport = viewport;
    this.visible = visible;
  }

  /** Wipes an area of the drawing, leaving it transparent, and paints in that area only. */
  static void repaint(Canvas canvas, Viewport viewport, Rect area, Consumer<Painter> painting) {
    var whole = new Rect(0, 0, Math.ceil(canvas.getWidth()), Math.ceil(canvas.getHeight()));
    Vec low = whole.nearest(viewport.toScreen(new Vec(area.x(), area.y())));
    Vec high = whole.nearest(viewport.toScreen(new Vec(area.right(), area.bottom())));
    low = new Vec(Math.floor(low.x()), Math.floor(low.y()));
    high = new Vec(Math.ceil(high.x()), Math.ceil(high.y()));
    Rect pixels = Rect.spanning(low, high);
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.clearRect(pixels.x(), pixels.y(), pixels.width(), pixels.height());
    graphics.save();
    graphics.beginPath();
    graphics.rect(pixels.x(), pixels.y(), pixels.width(), pixels.height());
    graphics.clip();
    painting.accept(
        new CanvasPainter(
            graphics, viewport, Rect.spanning(viewport.toDrawing(low), viewport.toDrawing(high))));
    graphics.restore();
  }

  @Override
  public void fill(Pill shape, Ink ink) {
    Rect box = onScreen(shape.box());
    double arc = 2 * shape.radius() * viewport.zoom();
    graphics.setFill(colour(ink));
    graphics.fillRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc);
  }

  @Override
  public void fill(List<Vec> polygon, Ink ink) {
    graphics.setFill(colour(ink));
    graphics.beginPath();
    polygon.stream()
        .map(viewport::toScreen)
        .forEach(corner -> graphics.lineTo(corner.x(), corner.y()));
    graphics.fill();
  }

  @Override
  public void stroke(Pill shape, Pen pen) {
    Rect box = onScreen(shape.box());
    double arc = 2 * shape.radius() * viewport.zoom();
    use(pen);
    graphics.strokeRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc);
  }

  @Override
  public void stroke(Curve curve, Pen pen) {
    use(pen);
    graphics.beginPath();
    Vec start = viewport.toScreen(curve.start());
    graphics.moveTo(start.x(), start.y());
    for (Cubic cubic : curve.segments()) {
      Vec first = viewport.toScreen(cubic.first());
      Vec second = viewport.toScreen(cubic.second());
      Vec end = viewport.toScreen(cubic.end());
      graphics.bezierCurveTo(first.x(), first.y(), second.x(), second.y(), end.x(), end.y());
    }
    graphics.stroke();
  }

  @Override
  public void text(String text, Vec start, Face face, Ink ink) {
    double size = face.size() * viewport.zoom();
    if (size >= SMALLEST_TEXT) {
      Vec at = viewport.toScreen(start);
      graphics.setFont(
          fonts.computeIfAbsent(
              face, key -> new Font(FONT_NAMES.computeIfAbsent(face, CanvasPainter::load), size)));
      graphics.setFill(colour(ink));
      graphics.fillText(text, at.x(), at.y());
    }
  }

  @Override
  public void shifted(Vec offset, Runnable painting) {
    Viewport before = viewport;
    viewport = viewport.panned(offset.times(viewport.zoom()));
    painting.run();
    viewport = before;
  }

  @Override
  public boolean shows(Rect area) {
    return visible.intersects(area);
  }

  private Rect onScreen(Rect box) {
    return Rect.around(
        viewport.toScreen(box.centre()),
        box.width() * viewport.zoom(),
        box.height() * viewport.zoom());
  }

  private void use(Pen pen) {
    graphics.setStroke(colour(pen.ink()));
    graphics.setLineWidth(Math.max(pen.width() * viewport.zoom(), THINNEST_LINE));
    graphics.setLineCap(pen.dashed() ? StrokeLineCap.BUTT : StrokeLineCap.ROUND);
    graphics.setLineDashes(
        pen.dashed() ? new double[] {Math.max(2, Pen.DASH * viewport.zoom())} : new double[0]);
  }

  private static Color colour(Ink ink) {
    return Color.rgb(ink.rgb() >> 16, (ink.rgb() >> 8) & 0xff, ink.rgb() & 0xff, ink.opacity());
  }

  private static String load(Face face) {
    Font font =
        Font.loadFont(Face.class.getResource(face.resource()).toExternalForm(), face.size());
    return (font == null ? Font.getDefault() : font).getName();
  }
}

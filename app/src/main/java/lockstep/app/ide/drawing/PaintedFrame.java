package lockstep.app.ide.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.canvas.Canvas;
import lockstep.app.diagram.geometry.Curve;
import lockstep.app.diagram.geometry.Pill;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Face;
import lockstep.app.diagram.paint.Ink;
import lockstep.app.diagram.paint.Painter;
import lockstep.app.diagram.paint.Pen;
import org.jspecify.annotations.Nullable;

/**
 * One painting of a pane, kept as a list of marks. Software rendering is slow, so a frame is
 * compared with the one before, and only the area in which they differ goes to the canvas.
 */
final class PaintedFrame implements Painter {
  /** Two marks with equal looks paint the same pixels. */
  private record Looks(Rect bounds, Object shape, Object style) {
    /** The usual hash of doubles collides on a grid, and that of a whole curve is slow. */
    @Override
    public int hashCode() {
      return (int) (bounds.x() * 7) + 40_503 * (int) (bounds.y() * 7) + 977 * (int) bounds.width();
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Looks other
          && bounds.equals(other.bounds)
          && shape.equals(other.shape)
          && style.equals(other.style);
    }
  }

  private record Mark(Rect bounds, Consumer<Painter> painting) {}

  private final Map<Looks, Mark> marks = new LinkedHashMap<>();
  private final Viewport viewport;
  private final Rect screen;
  private Vec offset = Vec.ZERO;

  PaintedFrame(Viewport viewport, double width, double height) {
    this.viewport = viewport;
    screen = viewport.visible(width, height);
  }

  /** Brings a canvas that shows an earlier frame, or anything if that is null, up to this one. */
  void showOn(Canvas canvas, @Nullable PaintedFrame earlier) {
    Optional<Rect> changed =
        earlier == null || !earlier.viewport.equals(viewport) || !earlier.screen.equals(screen)
            ? Optional.of(screen)
            : Stream.concat(missingFrom(earlier), earlier.missingFrom(this)).reduce(Rect::union);
    changed.ifPresent(
        area ->
            CanvasPainter.repaint(
                canvas,
                viewport,
                area,
                painter ->
                    marks.values().stream()
                        .filter(mark -> painter.shows(mark.bounds))
                        .forEach(mark -> mark.painting.accept(painter))));
  }

  private Stream<Rect> missingFrom(PaintedFrame other) {
    return marks.entrySet().stream()
        .filter(entry -> !other.marks.containsKey(entry.getKey()))
        .map(entry -> entry.getValue().bounds);
  }

  @Override
  public void fill(Pill shape, Ink ink) {
    add(shape, ink, shape.box(), painter -> painter.fill(shape, ink));
  }

  @Override
  public void fill(List<Vec> polygon, Ink ink) {
    add(polygon, ink, Rect.through(polygon), painter -> painter.fill(polygon, ink));
  }

  @Override
  public void stroke(Pill shape, Pen pen) {
    add(shape, pen, shape.box().grown(pen.width()), painter -> painter.stroke(shape, pen));
  }

  @Override
  public void stroke(Curve curve, Pen pen) {
    add(curve, pen, curve.hull().grown(pen.width()), painter -> painter.stroke(curve, pen));
  }

  @Override
  public void text(String text, Vec start, Face face, Ink ink) {
    var box = new Rect(start.x(), start.y() - face.size(), face.width(text), face.lineHeight());
    add(
        box,
        List.of(text, face, ink),
        box.grown(3),
        painter -> painter.text(text, start, face, ink));
  }

  @Override
  public void shifted(Vec by, Runnable painting) {
    Vec before = offset;
    offset = offset.plus(by);
    painting.run();
    offset = before;
  }

  @Override
  public boolean shows(Rect area) {
    return screen.intersects(area.moved(offset));
  }

  @Override
  public Rect keptInSight(Rect box) {
    Rect room = screen.moved(offset.times(-1)).grown(-4);
    Rect centres =
        Rect.around(
            room.centre(),
            Math.max(0, room.width() - box.width()),
            Math.max(0, room.height() - box.height()));
    return box.centredOn(centres.nearest(box.centre()));
  }

  private void add(Object shape, Object style, Rect bounds, Consumer<Painter> painting) {
    Vec by = offset;
    // Smoothing reaches a little beyond a shape.
    Rect reach = bounds.moved(by).grown(2 / viewport.zoom());
    marks.put(
        new Looks(reach, shape, style),
        new Mark(reach, painter -> painter.shifted(by, () -> painting.accept(painter))));
  }
}

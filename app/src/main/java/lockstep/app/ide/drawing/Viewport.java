package lockstep.app.ide.drawing;

import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;

/** Which part of a drawing the screen shows: a drawn point times the zoom, plus the offset. */
public record Viewport(double zoom, Vec offset) {
  public static final double MIN_ZOOM = 0.02;
  public static final double MAX_ZOOM = 4;

  /** Shows all of an area in the middle of a screen, no larger than {@code maxZoom}. */
  public static Viewport fitting(Rect area, double width, double height, double maxZoom) {
    double zoom =
        Math.max(
            MIN_ZOOM, Math.min(maxZoom, Math.min(width / area.width(), height / area.height())));
    return new Viewport(zoom, new Vec(width / 2, height / 2).minus(area.centre().times(zoom)));
  }

  public Vec toDrawing(Vec screen) {
    return screen.minus(offset).times(1 / zoom);
  }

  public Vec toScreen(Vec drawn) {
    return drawn.times(zoom).plus(offset);
  }

  /** The part of the drawing on a screen of this size. */
  public Rect visible(double width, double height) {
    return Rect.spanning(toDrawing(Vec.ZERO), toDrawing(new Vec(width, height)));
  }

  public Viewport panned(Vec pixels) {
    return new Viewport(zoom, offset.plus(pixels));
  }

  /** Zoomed by a factor so that what is under a point of the screen stays there. */
  public Viewport zoomedAbout(Vec screen, double factor) {
    double next = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, zoom * factor));
    return new Viewport(next, screen.minus(toDrawing(screen).times(next)));
  }
}

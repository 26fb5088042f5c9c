package lockstep.app.ide.drawing;

import java.util.function.Supplier;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import org.jspecify.annotations.Nullable;

/** Chooses a pane's viewport: one that fits the content, until it is held, panned or zoomed. */
public final class Camera {
  private static final double ZOOM_PER_WHEEL_PIXEL = 0.0035;

  /** Content is taken to have about this much empty margin, which may be out of sight. */
  private static final double SLACK = 36;

  private final DrawingPane pane;
  private final Supplier<Rect> content;
  private final DoubleProperty chosenZoom = new SimpleDoubleProperty(1.25);
  private @Nullable Viewport fixed;
  private boolean steered;

  /** A pane that is resized fits its content again, unless the user has panned or zoomed. */
  public Camera(DrawingPane pane, Supplier<Rect> content) {
    this.pane = pane;
    this.content = content;
    pane.layoutBoundsProperty()
        .addListener((property, before, now) -> fixed = steered ? fixed : null);
  }

  public Viewport viewport() {
    return fixed != null
        ? fixed
        : Viewport.fitting(content.get(), pane.getWidth(), pane.getHeight(), chosenZoom.get());
  }

  /** The zoom that the user last chose; fitting never enlarges beyond it. */
  public DoubleProperty chosenZoomProperty() {
    return chosenZoom;
  }

  /** Lets the wheel and a pinch zoom about the pointer; sideways or with Shift the wheel pans. */
  public void followWheel() {
    pane.addEventHandler(
        ScrollEvent.SCROLL,
        scroll -> {
          if (scroll.isShiftDown() || scroll.getDeltaX() != 0) {
            pan(new Vec(scroll.getDeltaX(), scroll.getDeltaY()));
          } else {
            zoomAbout(
                new Vec(scroll.getX(), scroll.getY()),
                Math.exp(scroll.getDeltaY() * ZOOM_PER_WHEEL_PIXEL));
          }
          scroll.consume();
        });
    pane.addEventHandler(
        ZoomEvent.ZOOM,
        pinch -> zoomAbout(new Vec(pinch.getX(), pinch.getY()), pinch.getZoomFactor()));
  }

  public void fit() {
    fixed = null;
    steered = false;
    pane.repaint();
  }

  /** Stays as it is while the content changes. */
  public void hold() {
    fixed = viewport();
  }

  /** Fits again if the content has outgrown the pane, unless the user has panned or zoomed. */
  public void keepUp() {
    if (!steered && !content.get().grown(-SLACK).isInside(visible())) {
      fit();
    }
  }

  /** Pans to an area if none of it is in sight. */
  public void reveal(Rect area) {
    if (!visible().intersects(area)) {
      pan(visible().centre().minus(area.centre()).times(viewport().zoom()));
    }
  }

  public Rect visible() {
    return viewport().visible(pane.getWidth(), pane.getHeight());
  }

  public void pan(Vec pixels) {
    steer(viewport().panned(pixels));
  }

  public void zoom(double factor) {
    zoomAbout(new Vec(pane.getWidth() / 2, pane.getHeight() / 2), factor);
  }

  private void zoomAbout(Vec point, double factor) {
    steer(viewport().zoomedAbout(point, factor));
    chosenZoom.set(viewport().zoom());
  }

  private void steer(Viewport viewport) {
    fixed = viewport;
    steered = true;
    pane.repaint();
  }
}

package lockstep.app.ide.drawing;

import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Colours;
import lockstep.app.diagram.paint.Painter;
import org.jspecify.annotations.Nullable;

/** A canvas that fills its room, follows the theme, and is painted at most once a frame. */
public abstract class DrawingPane extends Region {
  private final Canvas canvas = new Canvas();

  /** Styled with the theme's background, from which light or dark can be told. */
  private final Rectangle themeProbe = new Rectangle();

  private boolean stale = true;
  private @Nullable PaintedFrame frame;

  protected DrawingPane() {
    canvas.setManaged(false);
    themeProbe.setManaged(false);
    themeProbe.setFill(Color.WHITE);
    themeProbe.setStyle("-fx-fill: -color-bg-default;");
    themeProbe.fillProperty().addListener(observable -> repaint());
    getChildren().addAll(themeProbe, canvas);
    setMinSize(0, 0);
  }

  /** How the drawing lies in the pane now; pixel for pixel unless overridden. */
  public Viewport viewport() {
    return new Viewport(1, Vec.ZERO);
  }

  /** Paints everything, on a transparent background. */
  protected abstract void paint(Painter painter);

  public final Colours colours() {
    return themeProbe.getFill() instanceof Color paper && paper.getBrightness() < 0.5
        ? Colours.DARK
        : Colours.LIGHT;
  }

  /** Asks for painting before the next frame. */
  public final void repaint() {
    stale = true;
    setNeedsLayout(true);
  }

  @Override
  protected void layoutChildren() {
    if (stale || canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
      stale = false;
      canvas.setWidth(getWidth());
      canvas.setHeight(getHeight());
      var next = new PaintedFrame(viewport(), getWidth(), getHeight());
      paint(next);
      next.showOn(canvas, frame);
      frame = next;
    }
  }
}

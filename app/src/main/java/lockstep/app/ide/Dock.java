package lockstep.app.ide;

import java.util.List;
import java.util.Locale;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import lockstep.app.document.Settings;
import lockstep.app.ide.workspace.Controls;

/** A panel at an edge, which the user can resize by its inner border. Its size is remembered. */
final class Dock {
  private static final double SMALLEST = 34;
  private static final double LARGEST_SHARE = 0.7;

  private final BorderPane pane = new BorderPane();
  private final StackPane holder = new StackPane();
  private final Side side;
  private final Settings settings;
  private String key = "";
  private double grabbedAt;

  Dock(Side side, Settings settings) {
    this.side = side;
    this.settings = settings;
    Region grip =
        Controls.styled(new Region(), "grip", "grip-" + side.name().toLowerCase(Locale.ROOT));
    grip.setOnMousePressed(
        press ->
            grabbedAt = position(press) - (side.isVertical() ? pane.getWidth() : pane.getHeight()));
    grip.setOnMouseDragged(
        drag -> {
          double room =
              side.isVertical() ? pane.getScene().getWidth() : pane.getScene().getHeight();
          double size =
              Math.max(SMALLEST, Math.min(position(drag) - grabbedAt, room * LARGEST_SHARE));
          settings.put(key, size);
          resize(size);
        });
    switch (side) {
      case LEFT -> pane.setRight(grip);
      case RIGHT -> pane.setLeft(grip);
      case TOP, BOTTOM -> pane.setTop(grip);
    }
    pane.setCenter(clipped(holder));
    pane.setMinSize(0, 0);
    pane.getStyleClass().add("dock-" + side.name().toLowerCase(Locale.ROOT));
  }

  /** Lets a region shrink below its content, which then never paints over its neighbours. */
  static <T extends Region> T clipped(T region) {
    var clip = new Rectangle();
    clip.widthProperty().bind(region.widthProperty());
    clip.heightProperty().bind(region.heightProperty());
    region.setClip(clip);
    region.setMinSize(0, 0);
    return region;
  }

  /** Grows as the pointer moves away from the dock's edge. */
  private double position(MouseEvent mouse) {
    return switch (side) {
      case LEFT -> mouse.getSceneX();
      case RIGHT -> -mouse.getSceneX();
      case TOP, BOTTOM -> -mouse.getSceneY();
    };
  }

  private void resize(double size) {
    (side.isVertical() ? pane.prefWidthProperty() : pane.prefHeightProperty()).set(size);
  }

  /** The dock with this content, at the size that is remembered under {@code name}. */
  Node holding(Node content, String name, double usualSize) {
    key = "dock." + name;
    if (!holder.getChildren().equals(List.of(content))) {
      holder.setAlignment(Pos.TOP_LEFT);
      holder.getChildren().setAll(content);
    }
    resize(Math.max(SMALLEST, settings.number(key, usualSize)));
    return pane;
  }
}

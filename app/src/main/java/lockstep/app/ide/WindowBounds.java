package lockstep.app.ide;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import lockstep.app.document.Settings;

/** Gives the window its last size and place, as far as today's screens allow. */
final class WindowBounds {
  private WindowBounds() {}

  static void remember(Stage stage, Settings settings) {
    double x = settings.number("window.x", 0);
    double y = settings.number("window.y", 0);
    Rectangle2D screen =
        Screen.getScreensForRectangle(x, y, 100, 100).stream()
            .findFirst()
            .orElse(Screen.getPrimary())
            .getVisualBounds();
    double width =
        Math.min(Math.max(900, settings.number("window.width", 1600)), screen.getWidth());
    double height =
        Math.min(Math.max(560, settings.number("window.height", 980)), screen.getHeight());
    // On GTK, a least size that is set before the window shows becomes its size.
    stage.addEventHandler(
        WindowEvent.WINDOW_SHOWN,
        unused ->
            Platform.runLater(
                () -> {
                  stage.setMinWidth(Math.min(900, width));
                  stage.setMinHeight(Math.min(560, height));
                }));
    stage.setWidth(width);
    stage.setHeight(height);
    stage.setX(
        within(
            settings.number("window.x", (screen.getMinX() + screen.getMaxX() - width) / 2),
            screen.getMinX(),
            screen.getMaxX() - width));
    stage.setY(
        within(
            settings.number("window.y", (screen.getMinY() + screen.getMaxY() - height) / 2),
            screen.getMinY(),
            screen.getMaxY() - height));
    stage.setMaximized(settings.flag("window.maximized", false));
    stage.addEventFilter(
        WindowEvent.WINDOW_HIDING,
        unused -> {
          settings.put("window.maximized", stage.isMaximized());
          if (!stage.isMaximized() && !stage.isFullScreen()) {
            settings.put("window.x", stage.getX());
            settings.put("window.y", stage.getY());
            settings.put("window.width", stage.getWidth());
            settings.put("window.height", stage.getHeight());
          }
        });
  }

  private static double within(double value, double least, double most) {
    return Math.max(least, Math.min(value, most));
  }
}

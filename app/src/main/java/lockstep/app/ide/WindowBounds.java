package lockstep.app.ide;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import javafx.util.Subscription;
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

    double width = within(settings.number("window.width", 1560), 900, screen.getWidth() - 40);
    double height = within(settings.number("window.height", 940), 560, screen.getHeight() - 60);
    stage.setMinWidth(900);
    stage.setMinHeight(560);
    stage.setWidth(width);
    stage.setHeight(height);
    undoFirstShrink(stage, width, height);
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
    stage.setMaximized(settings.flag("window.maximized", screen.getWidth() < 1600));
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

  /** Under some window managers, JavaFX on GTK lets a new window fall to its least size. */
  private static void undoFirstShrink(Stage stage, double width, double height) {
    Subscription watch =
        stage
            .widthProperty()
            .subscribe(
                now -> {
                  if (now.doubleValue() <= stage.getMinWidth()
                      && width > stage.getMinWidth()
                      && !stage.isMaximized()) {
                    Platform.runLater(
                        () -> {
                          stage.setWidth(width);
                          stage.setHeight(height);
                        });
                  }
                });
    var settled = new PauseTransition(Duration.seconds(3));
    settled.setOnFinished(unused -> watch.unsubscribe());
    stage.addEventHandler(WindowEvent.WINDOW_SHOWN, unused -> settled.play());
  }

  private static double within(double value, double least, double most) {
    return Math.max(least, Math.min(value, most));
  }
}

package lockstep.app.ide.teach;

import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Subscription;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import lockstep.simulator.internal.lesson.Place;
import org.jspecify.annotations.Nullable;

/** A lesson or a run on the full screen, in type that can be read from the back of a room. */
final class Presentation {
  /** The height at which the type is as large as in the window. */
  private static final double PLAIN_HEIGHT = 520;

  private static final double PLAIN_FONT = 13;
  private static final double TEXT_SHARE = 0.32;

  private final Player player;
  private final Stage stage = new Stage();
  private final BeatView beats;
  private final Label title = Controls.label("", "slide-title");
  private final Label progress = Controls.label("", "muted");
  private final ScrollPane text = Controls.styled(Controls.scrolling(new VBox()), "slide-text");
  private final BorderPane slide;
  private final Region curtain = Controls.styled(new Region(), "curtain");

  private Presentation(Workspace workspace, Player player) {
    this.player = player;
    beats = new BeatView(workspace.tasks(), player);
    progress.setMinWidth(Region.USE_PREF_SIZE);
    slide = Controls.styled(new BorderPane(beats.view()), "presentation");
    slide.setId("presentation");
    slide.setTop(Controls.styled(new HBox(title, Controls.spacer(), progress), "slide-head"));
    slide.setMinSize(0, 0);
    text.prefWidthProperty().bind(slide.widthProperty().multiply(TEXT_SHARE));
    text.managedProperty().bind(text.visibleProperty());
    curtain.setVisible(false);
  }

  /** Takes the screen that {@code owner} is on, until Escape is pressed. */
  static void show(Workspace workspace, Player player, @Nullable Window owner) {
    new Presentation(workspace, player).open(workspace, owner);
  }

  private void open(Workspace workspace, @Nullable Window owner) {
    var root = new StackPane(slide, curtain);
    root.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    player.drivenFrom(Controls.withStyleSheet(root, Presentation.class, "teach.css"));
    Rectangle2D screen = screenOf(owner).getBounds();
    var scene = new Scene(root, screen.getWidth(), screen.getHeight());
    workspace.theme().dress(scene);
    scene.heightProperty().subscribe(height -> scale(height.doubleValue() / PLAIN_HEIGHT));
    Subscription following = player.followSlides(this::showText).and(player.follow(this::showBeat));
    stage.setScene(scene);
    stage.setTitle(player.place().lesson().title());
    stage.setX(screen.getMinX());
    stage.setY(screen.getMinY());
    stage.setFullScreenExitHint("Arrow keys step, T hides the text, Escape ends.");
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setOnHidden(unused -> following.unsubscribe());
    workspace.onClose(stage::close);
    stage.setFullScreen(true);
    stage.show();
    root.requestFocus();
  }

  private static Screen screenOf(@Nullable Window window) {
    return window == null
        ? Screen.getPrimary()
        : Screen.getScreensForRectangle(
                window.getX() + window.getWidth() / 2, window.getY() + window.getHeight() / 2, 1, 1)
            .stream()
            .findFirst()
            .orElse(Screen.getPrimary());
  }

  private void scale(double factor) {
    slide.setStyle("-fx-font-size: " + Math.round(PLAIN_FONT * factor) + "px;");
    beats.setScale(factor);
  }

  private void showText(Place place) {
    title.setText(place.slide().title());
    text.setContent(MarkdownView.of(place.slide().text(), place.lesson().source()));
    text.setVvalue(0);
    slide.setLeft(place.slide().text().isEmpty() ? null : text);
  }

  private void showBeat(Place place) {
    int slides = place.lesson().slides().size();
    progress.setText(
        slides > 1
            ? (place.slideIndex() + 1) + " / " + slides
            : place.beatIndex() + " / " + (place.slide().beats().size() - 1));
    beats.show(place);
  }

  private void pressed(KeyEvent key) {
    switch (key.getCode()) {
      case ESCAPE, F11 -> stage.close();
      case SPACE, ENTER -> player.move(Place::next);
      case BACK_SPACE -> player.move(Place::previous);
      case T -> text.setVisible(!text.isVisible());
      // What the "blank screen" button of a clicker sends.
      case B, PERIOD -> curtain.setVisible(!curtain.isVisible());
      default -> {
        return;
      }
    }
    key.consume();
  }
}

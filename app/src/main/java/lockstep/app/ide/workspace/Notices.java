package lockstep.app.ide.workspace;

import java.util.List;
import java.util.concurrent.CancellationException;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import lockstep.model.internal.support.Failures;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Short messages that appear over the window and need no answer. */
public final class Notices {
  private static final int MOST_SHOWN = 3;
  private static final Duration LIFETIME = Duration.seconds(5);

  private final VBox stack = new VBox(8);

  Notices() {
    stack.setId("notices");
    stack.setAlignment(Pos.BOTTOM_CENTER);
    stack.setPickOnBounds(false);
    stack.setFillWidth(false);
  }

  public Node view() {
    return stack;
  }

  /** The messages on show, oldest first. */
  public List<String> shown() {
    return stack.getChildren().stream().map(Node::getAccessibleText).toList();
  }

  public void tell(String message) {
    fadeLater(add(message, Feather.CHECK_CIRCLE, "success"));
  }

  /** Stays until it is closed or one of the choices is taken. */
  public void offer(String message, Choice... choices) {
    HBox notice = add(message, Feather.INFO, "accent");
    for (Choice choice : choices) {
      Button button = choice.button();
      button.setOnAction(
          unused -> {
            stack.getChildren().remove(notice);
            attempt(choice.body());
          });
      notice.getChildren().add(notice.getChildren().size() - 1, button);
    }
  }

  /** Stays until it is closed. */
  public void error(String message) {
    add(message, Feather.ALERT_CIRCLE, "danger");
  }

  /** Says why something failed. A cancellation is no failure. */
  public void failed(Throwable failure) {
    if (!(failure instanceof CancellationException)) {
      error(Failures.describe(failure));
    }
  }

  /** Runs something that bad input or a limit may stop, and if so says why and gives false. */
  public boolean attempt(Runnable body) {
    try {
      body.run();
      return true;
    } catch (InputException | LimitException e) {
      failed(e);
      return false;
    }
  }

  public void clear() {
    stack.getChildren().clear();
  }

  private HBox add(String message, Ikon icon, String tone) {
    stack.getChildren().removeIf(old -> message.equals(old.getAccessibleText()));
    Label text = Controls.paragraph(message);
    text.setMaxWidth(620);
    var notice = new HBox(10, Controls.styled(new FontIcon(icon), tone), text);
    notice
        .getChildren()
        .add(Controls.iconButton(Feather.X, "Close", () -> stack.getChildren().remove(notice)));
    notice.setAccessibleText(message);
    stack.getChildren().add(Controls.styled(notice, "notice"));
    if (stack.getChildren().size() > MOST_SHOWN) {
      stack.getChildren().remove(0);
    }
    return notice;
  }

  private void fadeLater(Node notice) {
    var pause = new PauseTransition(LIFETIME);
    pause.setOnFinished(unused -> stack.getChildren().remove(notice));
    pause.play();
  }
}

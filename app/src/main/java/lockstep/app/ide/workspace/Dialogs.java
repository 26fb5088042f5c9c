package lockstep.app.ide.workspace;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lockstep.model.internal.support.Failures;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import org.jspecify.annotations.Nullable;

/** Questions, shown as sheets over the window. None blocks: the answer runs its choice. */
public final class Dialogs {
  private final StackPane layers = new StackPane();

  Dialogs() {
    layers.setId("dialogs");
    layers.visibleProperty().bind(Bindings.isNotEmpty(layers.getChildren()));
    layers
        .sceneProperty()
        .flatMap(Scene::focusOwnerProperty)
        .subscribe(
            (before, now) -> {
              if (isShowing() && !isOnTop(now)) {
                Platform.runLater(() -> reclaimFocus(before));
              }
            });
  }

  /** A panel behind a dialog may ask for the focus, as when its work ends; keys must not follow. */
  private void reclaimFocus(@Nullable Node last) {
    if (isShowing() && !isOnTop(layers.getScene().getFocusOwner())) {
      (last != null && isOnTop(last) ? last : top()).requestFocus();
    }
  }

  private Node top() {
    return layers.getChildren().get(layers.getChildren().size() - 1);
  }

  private boolean isOnTop(@Nullable Node node) {
    return node != null && (node.equals(top()) || isOnTop(node.getParent()));
  }

  public Node view() {
    return layers;
  }

  public boolean isShowing() {
    return !layers.getChildren().isEmpty();
  }

  public void ask(String title, String question, Choice... choices) {
    Label text = Controls.paragraph(question);
    text.setPrefWidth(460);
    show(title, text, choices);
  }

  /** Asks for one line. If {@code answer} throws an {@link InputException}, the question stays. */
  public void askText(String title, String initial, String verb, Consumer<String> answer) {
    var field = new TextField(initial);
    field.setPrefColumnCount(30);
    show(
        title,
        field,
        Choice.CANCEL,
        Choice.primary(verb, () -> answer.accept(field.getText().strip())));
  }

  /**
   * Shows any content above its buttons. Escape closes it. A choice that throws an {@link
   * InputException} leaves it open, with the reason.
   */
  public Sheet show(String title, Node content, Choice... choices) {
    Label error = Controls.styled(Controls.paragraph(""), Styles.DANGER);
    Controls.showWhen(error, error.textProperty().isNotEmpty());
    error.setPrefWidth(300);
    error.setMaxWidth(Double.MAX_VALUE);
    var buttons = new HBox(8);
    buttons.setAlignment(Pos.CENTER_RIGHT);
    VBox.setVgrow(content, Priority.ALWAYS);
    var card = new VBox(14, Controls.label(title, "sheet-title"), content, error, buttons);
    Sheet sheet = overlay(Controls.styled(card, "dialog-card"), Pos.CENTER);
    for (Choice choice : choices) {
      Button button = choice.button();
      button.setOnAction(
          unused -> {
            try {
              choice.body().run();
              sheet.close();
            } catch (InputException | LimitException e) {
              error.setText(Failures.describe(e));
            }
          });
      buttons.getChildren().add(button);
      if (choice.primary()) {
        button.requestFocus();
        card.setOnKeyPressed(
            key -> {
              if (key.getCode() == KeyCode.ENTER) {
                button.fire();
                key.consume();
              }
            });
      }
    }
    Node field = content.lookup(".text-field");
    if (field != null) {
      field.requestFocus();
    }
    return sheet;
  }

  /** Shows a card with no title or buttons. */
  public Sheet overlay(Region card, Pos position) {
    card.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    var layer = Controls.styled(new StackPane(card), "scrim");
    layer.setAlignment(position);
    layer.setMinSize(0, 0);
    Scene scene = layers.getScene();
    var sheet = new Sheet(layer, scene == null ? null : scene.getFocusOwner());
    layer.addEventHandler(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            sheet.close();
            key.consume();
          }
        });
    layers.getChildren().add(layer);
    layer.applyCss();
    card.requestFocus();
    return sheet;
  }

  /** A dialog that is on show. */
  public final class Sheet {
    private final Node layer;
    private final @Nullable Node earlierFocus;

    private Sheet(Node layer, @Nullable Node earlierFocus) {
      this.layer = layer;
      this.earlierFocus = earlierFocus;
    }

    public void close() {
      boolean hadFocus = layer.isFocusWithin();
      layers.getChildren().remove(layer);
      if (hadFocus && earlierFocus != null) {
        earlierFocus.requestFocus();
      }
    }
  }
}

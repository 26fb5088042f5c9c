package lockstep.app.ide.editor.canvas;

import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import lockstep.app.diagram.Diagram;
import lockstep.app.diagram.geometry.Rect;
import lockstep.app.diagram.geometry.Vec;
import lockstep.app.diagram.paint.Face;
import lockstep.app.ide.editor.fields.NamesField;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.support.InputException;
import org.jspecify.annotations.Nullable;

/** A text field that floats on the canvas. Enter or leaving it takes the text; Escape does not. */
final class InlineField {
  private static final double MARGIN = 8;

  private final Sketch sketch;
  private final Pane layer = new Pane();
  private final Node canvas;
  private final ReadOnlyStringWrapper hint = new ReadOnlyStringWrapper("");
  private @Nullable TextField field;
  private boolean letterIsDown;

  private final EventHandler<KeyEvent> letterWatch =
      key ->
          letterIsDown = key.getEventType() == KeyEvent.KEY_PRESSED && key.getCode().isLetterKey();

  InlineField(Sketch sketch, Node canvas) {
    this.sketch = sketch;
    this.canvas = canvas;
    layer.setPickOnBounds(false);
    layer.setMinSize(0, 0);
    layer
        .sceneProperty()
        .addListener(
            (property, before, scene) -> {
              if (scene != null) {
                scene.removeEventFilter(KeyEvent.ANY, letterWatch);
                scene.addEventFilter(KeyEvent.ANY, letterWatch);
              }
            });
    sketch.settledProperty().addListener((property, before, now) -> close());
  }

  Node layer() {
    return layer;
  }

  /** What to type, or "" while no field is open. */
  ReadOnlyStringProperty hintProperty() {
    return hint.getReadOnlyProperty();
  }

  /**
   * Opens a field over a point of the drawing.
   *
   * @param draft shown meanwhile
   * @param place finds the point in the draft's diagram
   * @param accept throws an {@link InputException} to keep the field open
   */
  void open(
      TextField input,
      Automaton draft,
      Function<Diagram, Vec> place,
      String advice,
      Runnable accept) {
    close();
    Vec point = place.apply(sketch.preview(draft));
    double width = input instanceof NamesField ? 220 : 120;
    field = input;
    hint.set(advice);
    input.setId("inline-field");
    input.setManaged(false);
    layer.getChildren().add(input);
    input.applyCss();
    sketch.camera().reveal(Rect.around(point, 0, 0));
    Vec centre = sketch.camera().viewport().toScreen(point);
    input
        .textProperty()
        .subscribe(text -> place(input, centre, Math.max(width, Face.LABEL.width(text) + 44)));
    input.addEventHandler(KeyEvent.KEY_PRESSED, key -> pressed(input, key, accept));
    ignoreOpeningKey(input);
    input.requestFocus();
    // Switching to another window leaves the field as it is.
    input
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused
                  && input.equals(field)
                  && !input.equals(layer.getScene().getFocusOwner())
                  && !finish(input, accept)) {
                close();
              }
            });
  }

  /** The letter that opened the field is typed only afterwards, and must not land in it. */
  private void ignoreOpeningKey(TextField input) {
    var stray = new SimpleBooleanProperty(letterIsDown);
    input.addEventFilter(
        KeyEvent.ANY,
        key -> {
          if (key.getEventType() == KeyEvent.KEY_TYPED && stray.get()) {
            key.consume();
          }
          stray.set(false);
        });
  }

  private void place(TextField input, Vec centre, double wantedWidth) {
    double width = Math.min(wantedWidth, layer.getWidth() - 2 * MARGIN);
    double height = input.prefHeight(-1);
    input.resizeRelocate(
        Math.rint(
            Math.max(MARGIN, Math.min(layer.getWidth() - width - MARGIN, centre.x() - width / 2))),
        Math.rint(
            Math.max(
                MARGIN, Math.min(layer.getHeight() - height - MARGIN, centre.y() - height / 2))),
        width,
        height);
  }

  private void pressed(TextField input, KeyEvent key, Runnable accept) {
    if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.TAB) {
      finish(input, accept);
      key.consume();
    } else if (key.getCode() == KeyCode.ESCAPE) {
      close();
      key.consume();
    } else if (key.getCode() == KeyCode.S && key.isShortcutDown()) {
      finish(input, accept);
    }
  }

  private boolean finish(TextField input, Runnable accept) {
    boolean taken = sketch.workspace().notices().attempt(accept);
    if (taken && input.equals(field)) {
      close();
    }
    return taken;
  }

  private void close() {
    TextField closing = field;
    if (closing != null) {
      field = null;
      hint.set("");
      if (closing.equals(layer.getScene().getFocusOwner())) {
        canvas.requestFocus();
      }
      layer.getChildren().remove(closing);
      sketch.dropDraft();
    }
  }
}

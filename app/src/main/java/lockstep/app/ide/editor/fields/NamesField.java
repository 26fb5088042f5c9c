package lockstep.app.ide.editor.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import lockstep.app.ide.workspace.Controls;
import lockstep.app.ide.workspace.Workspace;
import lockstep.model.internal.edit.EventEdits;

/**
 * A field for a list of names, with completion. Tab takes the best match, or the one picked by the
 * arrow keys. Enter alone takes the text as it is, so a new name never turns into an old one.
 */
public final class NamesField extends TextField {
  private static final int ROWS = 8;

  private final Supplier<List<String>> known;
  private final String noun;
  private final VBox rows =
      Controls.withStyleSheet(
          Controls.styled(new VBox(), "suggestions"), NamesField.class, "fields.css");
  private final Popup popup = new Popup();
  private List<String> matches = List.of();
  private int picked;
  private boolean browsing;

  /** The noun says what an unknown name will become, such as "event". */
  public NamesField(String noun, Supplier<List<String>> known) {
    this.noun = noun;
    this.known = known;
    popup.getContent().add(rows);
    popup.setHideOnEscape(false);
    popup.setAutoHide(true);
    popup.setConsumeAutoHidingEvents(false);
    addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    textProperty().addListener((property, before, now) -> Platform.runLater(this::typed));
    focusedProperty().addListener((property, before, now) -> popup.hide());
    sceneProperty().addListener((property, before, now) -> popup.hide());
  }

  /** A field for the events and groups of the model being edited. */
  public static NamesField ofEvents(Workspace workspace) {
    var field = new NamesField("event", () -> EventEdits.labels(workspace.model()));
    field.setPromptText("event, event, …");
    return field;
  }

  public List<String> names() {
    return NameList.parse(getText(), known.get());
  }

  private void typed() {
    if (word().isEmpty() || getSelection().getLength() > 0) {
      popup.hide();
    } else {
      suggest();
    }
  }

  private void suggest() {
    if (!isFocused() || getScene() == null) {
      return;
    }
    String others = " " + getText().substring(0, wordStart()).replace(',', ' ') + " ";
    matches =
        NameList.matches(word(), known.get()).stream()
            .filter(name -> !others.contains(" " + name + " "))
            .toList();
    picked = 0;
    browsing = false;
    showRows();
    Point2D corner = localToScreen(0, getHeight() + 3);
    popup.show(this, corner.getX(), corner.getY());
  }

  private void showRows() {
    rows.getChildren().clear();
    boolean glob = word().contains("*");
    int first = Math.max(0, picked - ROWS + 1);
    for (int i = first; i < Math.min(matches.size(), first + ROWS); i++) {
      String name = matches.get(i);
      Label row = Controls.label(name, "suggestion");
      row.setMaxWidth(Double.MAX_VALUE);
      row.pseudoClassStateChanged(
          PseudoClass.getPseudoClass("picked"), i == picked || (glob && !browsing));
      row.setOnMousePressed(press -> complete(List.of(name)));
      rows.getChildren().add(row);
    }
    List<String> hints = new ArrayList<>();
    if (!matches.isEmpty()) {
      hints.add(glob && !browsing ? "Tab takes all " + matches.size() : "Tab completes");
    }
    if (!glob
        && !browsing
        && !word().isEmpty()
        && !known.get().containsAll(NameList.parse(word(), List.of()))) {
      hints.add("Enter makes a new " + noun + " '" + word() + "'");
    }
    rows.getChildren()
        .add(
            Controls.label(
                hints.isEmpty() ? "No other match" : String.join("  ·  ", hints),
                "suggestion-hint"));
  }

  private void pressed(KeyEvent key) {
    boolean offering = popup.isShowing() && !matches.isEmpty();
    KeyCode code = key.getCode();
    if (code == KeyCode.DOWN && !offering) {
      suggest();
      browsing = !matches.isEmpty();
      showRows();
      key.consume();
    } else if (offering && (code == KeyCode.DOWN || code == KeyCode.UP)) {
      picked = Math.floorMod(picked + (code == KeyCode.DOWN ? 1 : -1), matches.size());
      browsing = true;
      showRows();
      key.consume();
    } else if (offering
        && ((code == KeyCode.TAB && !key.isShiftDown()) || (code == KeyCode.ENTER && browsing))) {
      complete(word().contains("*") && !browsing ? matches : List.of(matches.get(picked)));
      key.consume();
    } else if (code == KeyCode.ENTER || code == KeyCode.ESCAPE) {
      popup.hide();
    }
  }

  private void complete(List<String> names) {
    boolean atEnd = getCaretPosition() == getLength();
    replaceText(wordStart(), getCaretPosition(), NameList.format(names) + (atEnd ? ", " : ""));
    popup.hide();
  }

  private int wordStart() {
    return NameList.wordStart(getText(), getCaretPosition());
  }

  private String word() {
    return getText().substring(wordStart(), getCaretPosition());
  }
}

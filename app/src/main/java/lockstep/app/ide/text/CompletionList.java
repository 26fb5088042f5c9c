package lockstep.app.ide.text;

import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.CodeArea;

/** Offers words under the caret. Tab or Enter takes one, and Ctrl+Space asks for them. */
final class CompletionList {
  private static final double ROW_HEIGHT = 24;
  private static final double WIDTH = 260;

  private final CodeArea area;
  private final Function<String, List<String>> suggestions;
  private final ListView<String> list = new ListView<>();

  CompletionList(CodeArea area, Function<String, List<String>> suggestions) {
    this.area = area;
    this.suggestions = suggestions;
    list.setId("text-completion");
    list.setManaged(false);
    list.setVisible(false);
    list.setFocusTraversable(false);
    list.setFixedCellSize(ROW_HEIGHT);
    list.setOnMouseClicked(unused -> accept());
    area.addEventFilter(MouseEvent.MOUSE_PRESSED, unused -> hide());
    area.focusedProperty()
        .subscribe(focused -> list.setVisible(list.isVisible() && (focused || list.isFocused())));
    area.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    area.addEventHandler(
        KeyEvent.KEY_TYPED,
        key -> {
          if (key.getCharacter().matches("\\w") && !key.isShortcutDown()) {
            Platform.runLater(this::show);
          }
        });
  }

  /** To be laid over the text. */
  Node view() {
    return list;
  }

  private void pressed(KeyEvent key) {
    if (key.getCode() == KeyCode.SPACE && key.isControlDown()) {
      show();
      key.consume();
    } else if (list.isVisible() && !key.getCode().isModifierKey()) {
      switch (key.getCode()) {
        case DOWN -> list.getSelectionModel().selectNext();
        case UP -> list.getSelectionModel().selectPrevious();
        case ENTER, TAB -> accept();
        case ESCAPE -> hide();
        default -> {
          hide();
          return;
        }
      }
      list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 4));
      key.consume();
    }
  }

  private String beforeCaret() {
    return area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
  }

  private void show() {
    list.getItems().setAll(suggestions.apply(beforeCaret()));
    list.getSelectionModel().selectFirst();
    list.setVisible(!list.getItems().isEmpty());
    area.getCaretBounds()
        .map(list.getParent()::screenToLocal)
        .ifPresent(
            caret -> {
              double height = Math.min(list.getItems().size(), 8) * ROW_HEIGHT + 2;
              double x = Math.max(0, Math.min(caret.getMinX() - 20, area.getWidth() - WIDTH));
              list.resizeRelocate(
                  x,
                  caret.getMaxY() + height < area.getHeight()
                      ? caret.getMaxY() + 2
                      : caret.getMinY() - height - 2,
                  WIDTH,
                  height);
            });
  }

  private void accept() {
    String chosen = list.getSelectionModel().getSelectedItem();
    hide();
    if (chosen != null) {
      int caret = area.getCaretPosition();
      area.replaceText(caret - Suggestions.wordSoFar(beforeCaret()).length(), caret, chosen);
    }
    area.requestFocus();
  }

  private void hide() {
    list.setVisible(false);
  }
}

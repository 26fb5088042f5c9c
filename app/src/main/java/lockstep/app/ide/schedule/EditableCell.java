package lockstep.app.ide.schedule;

import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import lockstep.simulator.internal.schedule.table.TaskTable.Row;
import org.jspecify.annotations.Nullable;

/** A cell that keeps what was typed when the user moves on, as a spreadsheet's does. */
final class EditableCell extends TableCell<Row, String> {
  private final TextField field = new TextField();
  private final Supplier<String> firstTyped;
  private final ObjIntConsumer<String> store;
  private int editedRow = -1;

  /**
   * Editing begins with {@code firstTyped} if that is not empty. {@code store} gets text and row.
   */
  EditableCell(Supplier<String> firstTyped, ObjIntConsumer<String> store) {
    this.firstTyped = firstTyped;
    this.store = store;
    field.focusedProperty().subscribe(focused -> finish(!focused));
    field.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
  }

  @Override
  protected void updateItem(@Nullable String item, boolean empty) {
    super.updateItem(item, empty);
    setText(empty || isEditing() ? null : item);
  }

  @Override
  public void startEdit() {
    super.startEdit();
    if (isEditing() && editedRow < 0) {
      String typed = firstTyped.get();
      field.setText(typed.isEmpty() ? getItem() : typed);
      setText(null);
      setGraphic(field);
      editedRow = getIndex();
      field.requestFocus();
      field.selectRange(typed.length(), field.getLength());
    }
  }

  @Override
  public void cancelEdit() {
    int row = editedRow;
    editedRow = -1;
    if (field.isFocused()) {
      getTableView().requestFocus();
    }
    super.cancelEdit();
    setGraphic(null);
    setText(getItem());
    if (row >= 0 && !field.getText().equals(getItem())) {
      store.accept(field.getText(), row);
    }
  }

  private void finish(boolean wanted) {
    if (wanted && editedRow >= 0) {
      cancelEdit();
    }
  }

  private void pressed(KeyEvent key) {
    var selection = getTableView().getSelectionModel();
    Runnable move =
        switch (key.getCode()) {
          case ENTER, DOWN -> selection::selectBelowCell;
          case UP -> selection::selectAboveCell;
          case TAB -> key.isShiftDown() ? selection::selectPrevious : selection::selectNext;
          case ESCAPE -> () -> {};
          default -> null;
        };
    if (key.getCode() == KeyCode.ESCAPE) {
      field.setText(getItem());
    }
    // Save must find what has just been typed.
    finish(move != null || (key.isShortcutDown() && key.getCode() == KeyCode.S));
    if (move != null) {
      key.consume();
      move.run();
    }
  }
}

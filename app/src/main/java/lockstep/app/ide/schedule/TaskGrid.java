package lockstep.app.ide.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.LongProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import lockstep.app.ide.workspace.Controls;
import lockstep.model.internal.automata.Names;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.schedule.table.Column;
import lockstep.simulator.internal.schedule.table.TaskCsv;
import lockstep.simulator.internal.schedule.table.TaskTable;
import lockstep.simulator.internal.schedule.table.TaskTable.Row;

/** The task table, edited as in a spreadsheet. */
final class TaskGrid {
  private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");

  private final TableDocument document;
  private final TableView<Row> view = Controls.styled(new TableView<>(), "bordered");
  private final LongProperty faultyRow = new SimpleLongProperty();
  private List<String> headings = List.of();
  private String typed = "";

  TaskGrid(TableDocument document, LiveAnalysis analysis) {
    this.document = document;
    view.setId("task-table");
    view.setEditable(true);
    view.getSelectionModel().setCellSelectionEnabled(true);
    view.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    view.setPlaceholder(Controls.label("Add a task with +.", "muted"));
    view.setRowFactory(unused -> row());
    view.addEventHandler(KeyEvent.KEY_TYPED, this::startTyping);
    view.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    document.tableProperty().subscribe(this::show);
    analysis
        .outcomeProperty()
        .subscribe(now -> faultyRow.set(now instanceof LiveAnalysis.Failed bad ? bad.row() : 0));
  }

  TableView<Row> view() {
    return view;
  }

  private TableRow<Row> row() {
    var row = new TableRow<Row>();
    Runnable mark =
        () -> row.pseudoClassStateChanged(FAULTY, row.getIndex() + 1 == faultyRow.get());
    row.indexProperty().subscribe(mark);
    faultyRow.subscribe(mark);
    return row;
  }

  private void show(TaskTable table) {
    int row = selectedRow();
    int column = selectedColumn();
    if (!table.headings().equals(headings)) {
      headings = table.headings();
      view.getColumns()
          .setAll(IntStream.range(0, headings.size()).mapToObj(at -> column(table, at)).toList());
      // Columns share the room while they fit; more of them scroll.
      view.setColumnResizePolicy(
          headings.size() > 10
              ? TableView.UNCONSTRAINED_RESIZE_POLICY
              : TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    }
    // Row by row, so that the table keeps its selection and a click that is under way.
    List<Row> items = view.getItems();
    if (items.size() == table.rows().size()) {
      for (int index = 0; index < items.size(); index++) {
        if (!items.get(index).equals(table.rows().get(index))) {
          items.set(index, table.rows().get(index));
        }
      }
    } else {
      view.getItems().setAll(table.rows());
    }
    select(row, column);
  }

  private TableColumn<Row, String> column(TaskTable table, int index) {
    String heading = headings.get(index);
    Label label = Controls.label(heading);
    var column = new TableColumn<Row, String>();
    column.setGraphic(
        Controls.withHint(label, Column.of(heading).map(Column::help).orElse("Not analysed")));
    column.setSortable(false);
    column.setReorderable(false);
    int longest = table.rows().stream().mapToInt(row -> row.cell(index).length()).max().orElse(0);
    column.setPrefWidth(18 + 7 * Math.min(22, Math.max(4, Math.max(heading.length(), longest))));
    column.setCellValueFactory(cell -> new SimpleStringProperty(cell.getValue().cell(index)));
    column.setCellFactory(
        unused ->
            new EditableCell(
                () -> typed, (text, row) -> document.edit(now -> now.with(row, index, text))));
    return column;
  }

  /** The row of the selected cell, or -1. */
  int selectedRow() {
    return view.getSelectionModel().getSelectedIndex();
  }

  private int selectedColumn() {
    var cells = view.getSelectionModel().getSelectedCells();
    return cells.isEmpty() ? 0 : Math.max(0, cells.get(0).getColumn());
  }

  private void select(int row, int column) {
    if (row >= 0 && !view.getItems().isEmpty()) {
      view.getSelectionModel()
          .clearAndSelect(
              Math.min(row, view.getItems().size() - 1),
              view.getColumns().get(Math.min(column, headings.size() - 1)));
    }
  }

  private void startTyping(KeyEvent key) {
    String letter = key.getCharacter();
    if (key.getTarget().equals(view)
        && selectedRow() >= 0
        && !key.isShortcutDown()
        && !letter.isBlank()
        && !Character.isISOControl(letter.charAt(0))) {
      typed = letter;
      view.edit(selectedRow(), view.getColumns().get(selectedColumn()));
      typed = "";
    }
  }

  private void pressed(KeyEvent key) {
    if (!key.getTarget().equals(view) || selectedRow() < 0) {
      return;
    }
    boolean last =
        selectedRow() == view.getItems().size() - 1 && selectedColumn() == headings.size() - 1;
    if (key.getCode() == KeyCode.DELETE || key.getCode() == KeyCode.BACK_SPACE) {
      document.edit(table -> table.with(selectedRow(), selectedColumn(), ""));
      key.consume();
    } else if (key.getCode() == KeyCode.TAB && !key.isShiftDown() && !last) {
      view.getSelectionModel().selectNext();
      key.consume();
    }
  }

  /** Adds a task like the last one, so that the table stays whole. */
  void addTask() {
    TaskTable table = document.table().with(Column.NAME);
    int nameAt = table.indexOf(Column.NAME);
    List<Row> rows = new ArrayList<>(table.rows());
    Set<String> names = rows.stream().map(row -> row.cell(nameAt)).collect(Collectors.toSet());
    String name = Names.fresh("T" + (rows.size() + 1), names::contains);
    rows.add(rows.isEmpty() ? new Row(0, List.of()) : rows.get(rows.size() - 1));
    document.edit(unused -> table.withRows(rows).with(rows.size() - 1, nameAt, name));
    goTo(rows.size() - 1, nameAt);
  }

  void removeTask() {
    List<Row> rows = new ArrayList<>(document.table().rows());
    rows.remove(selectedRow());
    document.edit(table -> table.withRows(rows));
  }

  /** Moves the selected row, which changes its priority unless a column gives that. */
  void moveTask(int by) {
    List<Row> rows = new ArrayList<>(document.table().rows());
    int target = selectedRow() + by;
    if (target >= 0 && target < rows.size()) {
      Collections.swap(rows, selectedRow(), target);
      document.edit(table -> table.withRows(rows));
      goTo(target, selectedColumn());
    }
  }

  void addColumn(Column column) {
    document.edit(table -> table.with(column));
    goTo(0, headings.size() - 1);
    view.scrollToColumnIndex(headings.size() - 1);
  }

  void goTo(int row, int column) {
    select(row, column);
    view.scrollTo(Math.max(0, row - 4));
    view.requestFocus();
  }

  /** Text with headings becomes the table; other cells go in from the selected one on. */
  void paste() {
    String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    if (TaskCsv.hasHeadings(text)) {
      TaskTable read = TaskCsv.read(Source.ofText("The clipboard", text));
      document.edit(unused -> read.renumbered());
    } else if (selectedRow() < 0 || text.isBlank()) {
      throw new InputException("Copy a table with its headings, or select the cell to paste into");
    } else {
      document.edit(table -> table.pasting(selectedRow(), selectedColumn(), text));
    }
  }
}

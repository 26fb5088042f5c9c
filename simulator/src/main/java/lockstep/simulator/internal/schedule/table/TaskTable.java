package lockstep.simulator.internal.schedule.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table's text, cell by cell, which need not make sense yet.
 *
 * @param titles the rows above the headings
 * @param separator the one that the file had, which also hints at its decimal mark
 */
public record TaskTable(
    List<List<String>> titles, List<String> headings, List<Row> rows, char separator) {
  public static final TaskTable EMPTY =
      new TaskTable(List.of(), List.of("name", "wcet", "period"), List.of(), ',');

  /** A row, and the line that messages give for it. */
  public record Row(long line, List<String> cells) {
    public String cell(int index) {
      return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** Whether it is empty, or holds only a comment. */
    boolean isRemark() {
      return (cell(0).isEmpty() || cell(0).startsWith("#"))
          && cells.stream().skip(1).allMatch(String::isEmpty);
    }
  }

  /** Where a column is, or -1. */
  public int indexOf(Column column) {
    return IntStream.range(0, headings.size())
        .filter(index -> Column.of(headings.get(index)).orElse(null) == column)
        .findFirst()
        .orElse(-1);
  }

  /** With these rows, numbered from 1. */
  public TaskTable withRows(List<Row> value) {
    List<Row> numbered = new ArrayList<>();
    value.forEach(row -> numbered.add(new Row(numbered.size() + 1, row.cells)));
    return new TaskTable(titles, headings, List.copyOf(numbered), separator);
  }

  /** Sets a cell, adding its column or a last row if need be. */
  public TaskTable with(int row, Column column, String text) {
    List<String> newHeadings = new ArrayList<>(headings);
    int index = indexOf(column);
    if (index < 0) {
      index = headings.size();
      newHeadings.add(column.heading());
    }
    return new TaskTable(titles, newHeadings, rows, separator).with(row, index, text);
  }

  private TaskTable with(int row, int index, String text) {
    List<Row> newRows = new ArrayList<>(rows);
    if (row == rows.size()) {
      newRows.add(new Row(0, List.of()));
    }
    List<String> cells = new ArrayList<>(newRows.get(row).cells);
    while (cells.size() <= index) {
      cells.add("");
    }
    cells.set(index, TaskCsv.trim(text));
    newRows.set(row, new Row(0, cells));
    return withRows(newRows);
  }
}

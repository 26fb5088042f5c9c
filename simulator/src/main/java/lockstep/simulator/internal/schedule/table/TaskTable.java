package lockstep.simulator.internal.schedule.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.support.InputException;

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

  /** The text above the headings. */
  public String about() {
    return titles.stream()
        .map(
            cells ->
                cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(", ")))
        .map(line -> line.replaceFirst("^#+ *|^sep=$", ""))
        .collect(Collectors.joining(" "))
        .strip();
  }

  /** With copied cells from this one on, rightwards and downwards. */
  public TaskTable pasting(int row, int index, String text) {
    boolean tabs = text.contains("\t") || text.lines().allMatch(line -> line.matches("\\d+,\\d+"));
    List<Row> copied = TaskCsv.rows("The clipboard", text, tabs ? '\t' : separator);
    if (copied.size() > TaskCsv.MOST_TASKS
        || copied.stream().anyMatch(each -> index + each.cells.size() > headings.size())) {
      throw new InputException("The copied cells do not fit into the table from here");
    }
    TaskTable table = this;
    for (int down = 0; down < copied.size(); down++) {
      for (int across = 0; across < copied.get(down).cells.size(); across++) {
        table = table.with(row + down, index + across, copied.get(down).cell(across));
      }
    }
    return table;
  }

  /** The file that a row's arrival pattern is in, or "". */
  public String patternFile(Row row) {
    return row.cell(indexOf(Column.ARRIVALS)).split("#", 2)[0].strip();
  }

  /** With these rows, numbered from 1. */
  public TaskTable withRows(List<Row> value) {
    List<Row> numbered = new ArrayList<>();
    value.forEach(row -> numbered.add(new Row(numbered.size() + 1, row.cells)));
    return new TaskTable(titles, headings, List.copyOf(numbered), separator);
  }

  /** With its rows numbered as a grid shows them, and no longer by their lines in a file. */
  public TaskTable renumbered() {
    return withRows(rows);
  }

  /** With the column at the end, unless it has it already. */
  public TaskTable with(Column column) {
    if (indexOf(column) >= 0) {
      return this;
    }
    List<String> wider = Stream.concat(headings.stream(), Stream.of(column.heading())).toList();
    return new TaskTable(titles, wider, rows, separator);
  }

  /** Sets a cell, which may be in a new last row. */
  public TaskTable with(int row, int index, String text) {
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

package lockstep.simulator.internal.schedule.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Wording;

/** One task's cells, by their meaning. */
record TaskRow(Location location, Map<Column, String> cells, Map<Column, String> units) {
  private static final Set<String> BLANKS = Set.of("", "-", "–", "—");

  String name() {
    return cells.getOrDefault(Column.NAME, "");
  }

  String text(Column column) {
    String text = cells.getOrDefault(column, "");
    return BLANKS.contains(text) ? "" : text;
  }

  boolean has(Column column) {
    return !text(column).isEmpty();
  }

  Times.Written time(Column column) {
    String what = "the " + column.heading() + " of " + name();
    return new Times.Written(location, what, number(column), units.getOrDefault(column, ""));
  }

  int whole(Column column, int otherwise, int most) {
    if (!has(column)) {
      return otherwise;
    }
    String digits = number(column).replaceFirst("[.,]0{1,2}$", "");
    if (!digits.matches("\\d{1,9}") || Integer.parseInt(digits) > most) {
      throw time(column).error("but must be a whole number from 0 to " + most);
    }
    return Integer.parseInt(digits);
  }

  /** East Asian keyboards type digits in full width. NFKC would go too far, and read 10² as 102. */
  private String number(Column column) {
    return text(column)
        .codePoints()
        .map(code -> code >= '！' && code <= '～' ? code - '！' + '!' : code)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  InputException error(String problem) {
    return new InputException(location, name() + " " + problem);
  }

  /** The rows that are tasks. Refuses a table whose headings or shape would lose a value. */
  static List<TaskRow> of(TaskTable table, String file, List<String> warnings) {
    Map<Column, Integer> places = places(table, file, warnings);
    Map<Column, String> units = new EnumMap<>(Column.class);
    places.forEach((column, at) -> units.put(column, Column.unitOf(table.headings().get(at))));
    List<TaskRow> rows = new ArrayList<>();
    for (TaskTable.Row row : table.rows()) {
      if (row.isRemark()) {
        continue;
      }
      Location location = Location.of(file, row.line());
      if (row.cells().stream().skip(table.headings().size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new InputException(location, "this row has more cells than there are headings");
      }
      if (rows.size() == TaskCsv.MOST_TASKS) {
        throw new InputException(location, "a table may have " + rows.size() + " tasks at most");
      }
      Map<Column, String> cells = new EnumMap<>(Column.class);
      places.forEach((column, at) -> cells.put(column, row.cell(at)));
      rows.add(new TaskRow(location, cells, units));
    }
    if (rows.isEmpty()) {
      throw new InputException(Location.of(file), "the table has no tasks");
    }
    return rows;
  }

  private static Map<Column, Integer> places(TaskTable table, String file, List<String> warnings) {
    Map<Column, Integer> places = new EnumMap<>(Column.class);
    List<Integer> unknown = new ArrayList<>();
    for (int index = 0; index < table.headings().size(); index++) {
      Column column = Column.of(table.headings().get(index)).orElse(null);
      if (column == null) {
        unknown.add(index);
      } else if (places.put(column, index) != null) {
        throw new InputException(Location.of(file), "two columns give the " + column.heading());
      }
    }
    List<String> missing =
        Arrays.stream(Column.values())
            .filter(column -> !places.containsKey(column))
            .map(Column::heading)
            .toList();
    for (int index : unknown) {
      String heading = table.headings().get(index);
      // A mistyped deadline that is passed over would change the verdict.
      String hint =
          heading.length() < 4 ? "" : Wording.didYouMean(heading.toLowerCase(Locale.ROOT), missing);
      if (!hint.isEmpty()) {
        throw new InputException(Location.of(file), "no column is called '" + heading + "'" + hint);
      }
      if (table.rows().stream().anyMatch(row -> !row.isRemark() && !row.cell(index).isEmpty())) {
        String name = heading.isEmpty() ? String.valueOf(index + 1) : "'" + heading + "'";
        warnings.add(file + ": column " + name + " is not one of a task table, and is ignored");
      }
    }
    for (Column needed : List.of(Column.NAME, Column.WCET)) {
      if (!places.containsKey(needed)) {
        throw new InputException(
            Location.of(file), "the column " + needed.heading() + " is missing");
      }
    }
    return places;
  }
}

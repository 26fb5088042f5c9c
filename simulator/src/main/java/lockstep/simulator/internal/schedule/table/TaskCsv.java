package lockstep.simulator.internal.schedule.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.support.AtomicFiles;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;
import lockstep.simulator.internal.schedule.table.TaskTable.Row;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads and writes task tables as spreadsheets do. */
public final class TaskCsv {
  static final int MOST_TASKS = 500;
  private static final int MOST_CHARACTERS = 2 << 20;
  private static final int MOST_TITLES = 50;
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  /** What a spreadsheet would take for a formula, and so is written after an apostrophe. */
  private static final Pattern FORMULA = Pattern.compile("'*[=+@-].+", Pattern.DOTALL);

  private TaskCsv() {}

  /** Finds the separator and the row of headings by the names of the columns. */
  public static TaskTable read(Source source) {
    String text = source.text();
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException(Location.of(source.name()), "a task table may have 2 MB at most");
    }
    String bestLine = "";
    char separator = ',';
    long mostKnown = 1;
    int headingLine = 0;
    List<String> lines = text.lines().limit(MOST_TITLES).toList();
    for (int line = 0; line < lines.size() && mostKnown < 3; line++) {
      for (char candidate : SEPARATORS) {
        long known = knownHeadings(lines.get(line), candidate);
        if (known > mostKnown) {
          mostKnown = known;
          separator = candidate;
          headingLine = line + 1;
          bestLine = lines.get(line);
        }
      }
    }
    if (bestLine.isEmpty()) {
      throw new InputException(
          Location.of(source.name(), 1),
          "no row of headings was found; a task table starts with one such as name,wcet,period");
    }
    List<Row> rows = rows(source.name(), text, separator);
    long at = headingLine;
    List<Row> above = rows.stream().filter(row -> row.line() <= at).toList();
    return new TaskTable(
        above.subList(0, above.size() - 1).stream().map(Row::cells).toList(),
        above.get(above.size() - 1).cells(),
        rows.subList(above.size(), rows.size()),
        separator);
  }

  /** Whether the text has a row of headings, and is not just some cells. */
  public static boolean hasHeadings(String text) {
    return text.lines()
        .limit(MOST_TITLES)
        .anyMatch(line -> SEPARATORS.stream().anyMatch(each -> knownHeadings(line, each) > 2));
  }

  private static long knownHeadings(String line, char separator) {
    return Arrays.stream(line.split(Pattern.quote(String.valueOf(separator)), 200))
        .flatMap(cell -> Column.of(trim(cell.replace("\"", ""))).stream())
        .distinct()
        .count();
  }

  /** The rows that are not empty. */
  static List<Row> rows(String file, String text, char separator) {
    List<Row> rows = new ArrayList<>();
    long line = 1;
    CSVFormat format =
        format(separator).setIgnoreEmptyLines(false).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = format.parse(new StringReader(text))) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(cell -> unguard(trim(cell))).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(new Row(line, cells));
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          Location.of(file, line),
          "a quoted cell is not closed, or has text after its closing quote");
    }
    return rows;
  }

  public static String write(TaskTable table) {
    CSVFormat format = format(table.separator()).get();
    List<List<String>> lines = new ArrayList<>(table.titles());
    lines.add(table.headings());
    for (Row row : table.rows()) {
      int width = Math.max(table.headings().size(), row.cells().size());
      lines.add(IntStream.range(0, width).mapToObj(row::cell).toList());
    }
    String text =
        lines.stream()
            .map(cells -> format.format(cells.stream().map(TaskCsv::guard).toArray()) + "\r\n")
            .collect(Collectors.joining());
    // Without the mark, Excel reads UTF-8 as the local code page.
    return text.chars().allMatch(each -> each < 128) ? text : "\uFEFF" + text;
  }

  /** Gives a table's new home the drawn patterns that lay beside it, and replaces nothing. */
  public static void copyPatterns(TaskTable table, Source from, Path to) {
    for (Row row : table.rows()) {
      String name = table.patternFile(row);
      if (name.matches("[^/\\\\:]+\\.\\w+")) {
        Source pattern = from.sibling(name);
        if (pattern.path().map(Files::exists).orElse(true)) {
          Source.of(to)
              .sibling(name)
              .path()
              .filter(Files::notExists)
              .ifPresent(copy -> AtomicFiles.write(copy, pattern.bytes()));
        }
      }
    }
  }

  private static CSVFormat.Builder format(char separator) {
    return CSVFormat.DEFAULT.builder().setDelimiter(separator);
  }

  private static String guard(String cell) {
    return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
  }

  private static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }

  /** Without the spaces around it, including those that cannot be seen. */
  static String trim(String cell) {
    String plain = cell.replaceAll("[\\u200B\\uFEFF]", "").replaceAll("\\h", " ").strip();
    return java.text.Normalizer.normalize(plain, java.text.Normalizer.Form.NFC);
  }
}

package lockstep.model.internal.format.lks;

import java.util.ArrayList;
import java.util.List;

/** Builds statements in the style of a new file: indented by two, wrapped at 100 columns. */
final class Lines {
  static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();

  /** A top-level statement, after a blank line. */
  void open(String statement) {
    text.append(text.isEmpty() ? "" : "\n");
    top(statement);
  }

  void top(String statement) {
    text.append(statement).append('\n');
  }

  void inner(String statement) {
    top("  " + statement);
  }

  /** {@code start} and a list of names, which goes on to further lines after a comma. */
  static String list(String start, List<String> names) {
    var out = new StringBuilder(start);
    int column = start.length() + 2;
    for (int i = 0; i < names.size(); i++) {
      String item = Syntax.name(names.get(i)) + (i + 1 < names.size() ? "," : "");
      if (i > 0 && column + 1 + item.length() > WIDTH) {
        out.append("\n     ");
        column = 5;
      }
      out.append(' ').append(item);
      column += 1 + item.length();
    }
    return out.toString();
  }

  /** Text as quoted pieces which, joined by spaces, give it back. None for no text. */
  static List<String> prose(String text) {
    List<String> pieces = new ArrayList<>();
    int room = WIDTH - 10;
    int start = 0;
    int lastSpace = -1;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == ' ') {
        lastSpace = i;
      }
      if (i - start >= room && lastSpace > start) {
        pieces.add(Syntax.quoted(text.substring(start, lastSpace)));
        start = lastSpace + 1;
      }
    }
    if (!text.isEmpty()) {
      pieces.add(Syntax.quoted(text.substring(start)));
    }
    return pieces;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

package lockstep.app.ide.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockstep.model.internal.format.lks.Syntax;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** Colours one line of {@code .lks} text. No construct reaches over a line's end. */
final class Highlighter {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>#.*)|(?<string>\"(?:[^\"\\\\]++|\\\\.)*+\"?)|(?<arrow>->|→)|(?<word>(?:[^\\s#\",;:=!<>~&|→-]|-(?!>))++)");

  private Highlighter() {}

  /** The line's styles, with the error's mark from {@code errorColumn} on, if that is above 0. */
  static StyleSpans<Collection<String>> spans(String line, int errorColumn) {
    var spans = new StyleSpansBuilder<Collection<String>>();
    Matcher token = TOKEN.matcher(line);
    int end = 0;
    while (token.find()) {
      spans.add(List.of(), token.start() - end);
      end = token.end();
      String style = style(token, line);
      boolean wrong = errorColumn > token.start() && (errorColumn <= end || end == line.length());
      spans.add(wrong ? List.of(style, "wrong") : List.of(style), end - token.start());
    }
    return spans.add(List.of(), line.length() - end).create();
  }

  private static String style(Matcher token, String line) {
    for (String kind : List.of("comment", "string", "arrow")) {
      if (token.group(kind) != null) {
        return kind;
      }
    }
    String word = token.group().toLowerCase(Locale.ROOT);
    if (word.matches("-?\\d+")) {
      return "number";
    }
    if (token.start() == 0 && Syntax.TOP_LEVEL.contains(word)) {
      return "section";
    }
    int arrow = line.indexOf("->");
    if (Syntax.INNER.contains(word) && token.start() > arrow + 3 * Integer.signum(arrow + 1)) {
      return "keyword";
    }
    return arrow >= 0 && line.lastIndexOf(':', token.start()) > arrow ? "event" : "name";
  }
}

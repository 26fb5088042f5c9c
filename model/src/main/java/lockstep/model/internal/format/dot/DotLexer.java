package lockstep.model.internal.format.dot;

import java.util.List;
import java.util.Locale;
import lockstep.model.internal.format.Markup;
import lockstep.model.internal.format.TextScanner;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;

/** Cuts DOT text into tokens, one at a time. */
final class DotLexer {
  enum Kind {
    WORD,
    QUOTED,
    SYMBOL,
    END
  }

  /** Quoted text keeps its backslashes, but for those before a quote or a line end. */
  record Lexeme(Kind kind, String text, Location place) {
    boolean isName() {
      return kind == Kind.WORD || kind == Kind.QUOTED;
    }

    /** Whether it is this symbol, or this keyword in any letter case. */
    boolean is(String expected) {
      return kind != Kind.QUOTED && text.equalsIgnoreCase(expected);
    }
  }

  private final TextScanner in;

  DotLexer(Source source) {
    in = new TextScanner(source);
  }

  Lexeme next() {
    skipBlanks();
    Location place = in.place();
    if (in.atEnd()) {
      return new Lexeme(Kind.END, "", place);
    }
    for (String arrow : List.of("->", "--")) {
      if (in.accept(arrow)) {
        return new Lexeme(Kind.SYMBOL, arrow, place);
      }
    }
    char first = in.take();
    if (first == '"') {
      return new Lexeme(Kind.QUOTED, quoted(place), place);
    }
    if (first == '<') {
      return new Lexeme(Kind.QUOTED, html(place), place);
    }
    if (first == '-' || isWordPart(first)) {
      return new Lexeme(Kind.WORD, first + in.takeWhile(DotLexer::isWordPart), place);
    }
    return new Lexeme(Kind.SYMBOL, String.valueOf(first), place);
  }

  private static boolean isWordPart(int c) {
    return c == '_'
        || c == '.'
        || Character.isLetterOrDigit(c)
        || (c > 127 && !TextScanner.isBlank(c));
  }

  private void skipBlanks() {
    while (true) {
      in.takeWhile(TextScanner::isBlank);
      Location place = in.place();
      if (in.accept("//") || in.accept("#")) {
        in.takeWhile(c -> c != '\n');
      } else if (in.accept("/*")) {
        in.takeUntil("*/", place, "comment");
      } else {
        return;
      }
    }
  }

  private String quoted(Location start) {
    var text = new StringBuilder();
    while (!in.accept("\"")) {
      if (in.atEnd()) {
        throw new InputException(start, "this quote is never closed");
      } else if (in.accept("\\\"")) {
        text.append('"');
      } else if (in.accept("\\\\")) {
        text.append("\\\\");
      } else if (!in.accept("\\\n")) {
        text.append(in.take());
      }
    }
    return text.toString();
  }

  /** The text of an HTML label, in which a break or a table's row ends a line. */
  private String html(Location start) {
    var text = new StringBuilder();
    while (!in.accept(">")) {
      if (in.atEnd()) {
        throw new InputException(start, "this HTML label is never closed");
      } else if (in.accept("<")) {
        String tag = in.takeUntil(">", start, "HTML label").toLowerCase(Locale.ROOT);
        text.append(tag.startsWith("br") || tag.startsWith("/tr") ? "\n" : "");
      } else {
        char c = in.take();
        text.append(c == '\n' ? ' ' : c);
      }
    }
    return Markup.unescape(text.toString()).replace("\\", "\\\\");
  }
}

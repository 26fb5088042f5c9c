package lockstep.model.internal.format.lks;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;

/** Cuts text into statements. A statement ends with its line, unless that ends in a comma. */
final class Lexer {
  private static final List<String> SYMBOLS =
      List.of("->", "==", "!=", "<=", ">=", "!~", "&&", "||", ",", ":", "=", "<", ">", "~");

  private final String file;
  private final String text;
  private int position;
  private int line = 1;
  private int lineStart;
  private int leadStart;

  Lexer(String file, String text) {
    this.file = file;
    this.text = text;
  }

  List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    while (position < text.length()) {
      int bodyStart = position;
      List<Token> tokens = new ArrayList<>();
      List<String> comments = new ArrayList<>();
      do {
        readLine(tokens, comments);
      } while (position < text.length()
          && !tokens.isEmpty()
          && tokens.get(tokens.size() - 1).is(","));
      if (!tokens.isEmpty()) {
        String lead = text.substring(leadStart, bodyStart);
        statements.add(new Statement(tokens, lead, text.substring(bodyStart, position), comments));
        leadStart = position;
      }
    }
    return statements;
  }

  /** What follows the last statement, once {@link #statements} has run. */
  String tail() {
    return text.substring(leadStart);
  }

  private void readLine(List<Token> tokens, List<String> comments) {
    while (!atLineEnd()) {
      char c = text.charAt(position);
      int start = position;
      if (Syntax.isBlank(c)) {
        position++;
      } else if (c == '#') {
        while (!atLineEnd()) {
          position++;
        }
        comments.add(text.substring(start, position));
      } else if (c == '"' || c == '“') {
        tokens.add(token(Token.Kind.STRING, string(c == '"' ? '"' : '”'), start));
      } else if (atWordPart()) {
        while (atWordPart()) {
          position++;
        }
        tokens.add(token(Token.Kind.WORD, text.substring(start, position), start));
      } else {
        tokens.add(token(Token.Kind.SYMBOL, symbol(), start));
      }
    }
    position = Math.min(text.length(), position + (text.startsWith("\r\n", position) ? 2 : 1));
    lineStart = position;
    line++;
  }

  private Token token(Token.Kind kind, String value, int start) {
    return new Token(kind, value, line, start - lineStart + 1, position - lineStart + 1);
  }

  private boolean atLineEnd() {
    return position >= text.length()
        || text.charAt(position) == '\n'
        || text.charAt(position) == '\r';
  }

  private boolean atWordPart() {
    return position < text.length()
        && (Syntax.isWordPart(text.charAt(position))
            || Character.isSurrogate(text.charAt(position)))
        && !text.startsWith("->", position);
  }

  private String symbol() {
    for (String symbol : SYMBOLS) {
      if (text.startsWith(symbol, position)) {
        position += symbol.length();
        return symbol;
      }
    }
    char c = text.charAt(position++);
    return switch (c) {
      case ';' -> ",";
      case '→' -> "->";
      default ->
          throw error(
              position - 1,
              "unexpected "
                  + Syntax.quoted(String.valueOf(c))
                  + "; a name that holds it needs quotes");
    };
  }

  private String string(char closing) {
    int start = position++;
    var value = new StringBuilder();
    while (!atLineEnd()) {
      char c = text.charAt(position++);
      if (c == closing) {
        return value.toString();
      }
      value.append(c == '\\' && !atLineEnd() ? escape() : c);
    }
    throw error(start, "this quote is not closed on its line");
  }

  private char escape() {
    char c = text.charAt(position++);
    if (c == 'u'
        && position + 4 <= text.length()
        && text.substring(position, position + 4).chars().allMatch(HexFormat::isHexDigit)) {
      position += 4;
      return (char) HexFormat.fromHexDigits(text, position - 4, position);
    }
    return switch (c) {
      case 'n' -> '\n';
      case 't' -> '\t';
      case '"', '\\' -> c;
      default -> throw error(position - 2, "unknown escape; write \\\\ for a backslash");
    };
  }

  private InputException error(int at, String reason) {
    return new InputException(new Location(file, line, at - lineStart + 1), reason);
  }
}

package lockstep.model.internal.format.lks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Wording;

/** Reads the tokens of one statement, and words its errors. */
final class Cursor {
  private static final int MAX_NUMBER = 100_000_000;

  private final String file;
  private final List<Token> tokens;
  private int next;

  // The keywords tried at the current token, for "expected" and "did you mean".
  private final List<String> tried = new ArrayList<>();

  Cursor(String file, Statement statement) {
    this.file = file;
    this.tokens = statement.tokens();
  }

  boolean atEnd() {
    return next == tokens.size();
  }

  /** Takes the next token if it is this keyword or symbol. */
  boolean accept(String keywordOrSymbol) {
    if (!atEnd() && tokens.get(next).is(keywordOrSymbol)) {
      take();
      return true;
    }
    tried.add(keywordOrSymbol);
    return false;
  }

  void expect(String keywordOrSymbol) {
    if (!accept(keywordOrSymbol)) {
      throw unexpected();
    }
  }

  /** Takes the one of an enum's constants that the next word names. */
  <E extends Enum<E>> E oneOf(E[] constants) {
    for (E constant : constants) {
      if (accept(constant.name().toLowerCase(Locale.ROOT))) {
        return constant;
      }
    }
    throw unexpected();
  }

  void end() {
    if (!atEnd()) {
      throw unexpected("the end of the line");
    }
  }

  Token take() {
    tried.clear();
    return tokens.get(next++);
  }

  /** A word or a string that is not empty; {@code what} is, say, "a state". */
  Token name(String what) {
    if (atEnd() || tokens.get(next).kind() == Token.Kind.SYMBOL) {
      throw unexpected(what);
    }
    if (tokens.get(next).text().isEmpty()) {
      throw error(tokens.get(next), "a name cannot be empty");
    }
    return take();
  }

  List<Token> names(String what) {
    List<Token> names = new ArrayList<>();
    do {
      names.add(name(what));
    } while (accept(","));
    return names;
  }

  boolean atString() {
    return !atEnd() && tokens.get(next).kind() == Token.Kind.STRING;
  }

  String string(String what) {
    if (!atString()) {
      throw unexpected(what + " in quotes");
    }
    return take().text();
  }

  /** A word, or a string that may be empty. */
  String value() {
    return atString() ? take().text() : name("a value").text();
  }

  boolean atNumber() {
    return !atEnd() && tokens.get(next).text().matches("-?[0-9]+");
  }

  int number() {
    if (!atNumber()) {
      throw unexpected("a whole number");
    }
    Token token = take();
    if (token.text().length() > 10 || Math.abs(Long.parseLong(token.text())) > MAX_NUMBER) {
      throw error(token, "this number is beyond the limit of " + MAX_NUMBER);
    }
    return Integer.parseInt(token.text());
  }

  Location location(Token token) {
    return new Location(file, token.line(), token.column());
  }

  InputException error(Token token, String reason) {
    return new InputException(location(token), reason);
  }

  /** Complains that the next token is none of the keywords tried, nor one of {@code others}. */
  InputException unexpected(String... others) {
    List<String> wanted = new ArrayList<>(tried.stream().map(each -> "'" + each + "'").toList());
    wanted.addAll(List.of(others));
    String last = wanted.remove(wanted.size() - 1);
    String expected =
        "expected " + (wanted.isEmpty() ? "" : String.join(", ", wanted) + " or ") + last;
    if (atEnd()) {
      Token end = tokens.get(next - 1);
      return new InputException(new Location(file, end.line(), end.endColumn()), expected);
    }
    String found = tokens.get(next).text();
    String shown = found.length() > 40 ? found.substring(0, 40) + "..." : found;
    return error(
        tokens.get(next),
        expected + ", but found '" + shown + "'" + Wording.didYouMean(found, tried));
  }
}

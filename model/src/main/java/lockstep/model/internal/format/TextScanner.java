package lockstep.model.internal.format;

import java.util.function.IntPredicate;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;
import lockstep.model.internal.support.Source;

/** Walks through a file's text and knows the line and column. Every line end reads as a newline. */
public final class TextScanner {
  private final String file;
  private final String text;
  private int position;
  private int line = 1;
  private int lineStart;

  public TextScanner(Source source) {
    file = source.name();
    text = source.text().replace("\r\n", "\n").replace('\r', '\n');
  }

  /** White space, with the no-break spaces and stray marks that pasted text brings along. */
  public static boolean isBlank(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0xFEFF
        || c == 0x200B
        || c == 0x1A;
  }

  public Location place() {
    return new Location(file, line, position - lineStart + 1);
  }

  public boolean atEnd() {
    return position == text.length();
  }

  /** The next character, which must exist. */
  public char take() {
    char c = text.charAt(position++);
    if (c == '\n') {
      line++;
      lineStart = position;
    }
    return c;
  }

  /** Passes {@code expected} if it comes next. */
  public boolean accept(String expected) {
    if (!text.startsWith(expected, position)) {
      return false;
    }
    for (int i = 0; i < expected.length(); i++) {
      take();
    }
    return true;
  }

  public String takeWhile(IntPredicate wanted) {
    int start = position;
    while (!atEnd() && wanted.test(text.charAt(position))) {
      take();
    }
    return text.substring(start, position);
  }

  /**
   * The text before {@code closer}, which is passed too; it ends the {@code what} at {@code start}.
   */
  public String takeUntil(String closer, Location start, String what) {
    int from = position;
    while (!accept(closer)) {
      if (atEnd()) {
        throw new InputException(start, "this " + what + " is never closed");
      }
      take();
    }
    return text.substring(from, position - closer.length());
  }
}

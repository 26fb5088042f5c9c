package lockstep.model.internal.monitor;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What C allows in names, strings and comments. */
final class CText {
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  /** The keywords of C23 and GNU C, and the macros that gcc and its basic headers define. */
  private static final Set<String> RESERVED =
      Set.of(
          """
          alignas alignof asm auto bool break case char const constexpr continue default do double
          else enum extern false float for goto i386 if inline int linux long NULL nullptr register
          restrict return short signed sizeof static static_assert struct switch thread_local true
          typedef typeof typeof_unqual union unix unsigned void volatile while
          """
              .split("\\s+"));

  private static final Pattern RESERVED_WITH_UNDERSCORE =
      Pattern.compile(
          "_[A-Z]\\w*|__\\w+__|__builtin_\\w+|__bool_true_false_are_defined"
              + "|__(alignof|asm|attribute|auto_type|complex|const|imag|inline|int128|real|restrict"
              + "|signed|thread|typeof|volatile)");

  private CText() {}

  static boolean isIdentifier(String name) {
    return IDENTIFIER.matcher(name).matches();
  }

  static boolean isReserved(String name) {
    return RESERVED.contains(name)
        || (name.startsWith("_") && RESERVED_WITH_UNDERSCORE.matcher(name).matches());
  }

  /** A string literal of the text's UTF-8 bytes. A {@code ?} is escaped against trigraphs. */
  static String literal(String text) {
    var out = new StringBuilder("\"");
    int previous = 0;
    for (byte each : text.getBytes(StandardCharsets.UTF_8)) {
      if (each == '"' || each == '\\' || (each == '?' && previous == '?')) {
        out.append('\\').append((char) each);
      } else if (each < ' ' || each > '~') {
        out.append(String.format(Locale.ROOT, "\\%03o", each & 0xff));
      } else {
        out.append((char) each);
      }
      previous = each;
    }
    return out.append('"').toString();
  }

  /** The text on one line, unable to open or close the comment that it stands in. */
  static String inComment(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ")
        .replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ");
  }
}

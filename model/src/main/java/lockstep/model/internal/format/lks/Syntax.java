package lockstep.model.internal.format.lks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import lockstep.model.internal.automata.Automaton;

/** The words of the format, and how names and text are spelled in it. */
public final class Syntax {
  /** The format version that is written, and the newest that is read. */
  public static final int VERSION = 1;

  static final Map<String, Automaton.Kind> KINDS =
      Map.of(
          "generator", Automaton.Kind.GENERATOR,
          "spec", Automaton.Kind.SPECIFICATION,
          "specification", Automaton.Kind.SPECIFICATION,
          "supervisor", Automaton.Kind.SUPERVISOR);

  /** The words that start a top-level statement, in the order that a new file has them. */
  public static final List<String> TOP_LEVEL =
      List.of(
          "lockstep about import event events group generator spec specification supervisor binding layout"
              .split(" "));

  /** Every other keyword. None is reserved: its place in a statement tells it from a name. */
  public static final List<String> INNER =
      List.of(
          ("note state alphabet defect initial marked forbidden invariant if reset caption off "
                  + "controllable uncontrollable without global per_cpu per_task translator param "
                  + "on else emit key start start_run at nth via label")
              .split(" "));

  private Syntax() {}

  /** A name as it must be typed: bare if that is safe, otherwise quoted. */
  public static String name(String name) {
    boolean bare =
        !name.isEmpty() && !name.contains("->") && name.chars().allMatch(c -> isWordPart((char) c));
    return bare ? name : quoted(name);
  }

  static String quoted(String text) {
    var out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> out.append('\\').append(c);
        case '\n' -> out.append("\\n");
        case '\t' -> out.append("\\t");
        default -> {
          if (isUnprintable(c) && !isInSurrogatePair(text, i)) {
            out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
          } else {
            out.append(c);
          }
        }
      }
    }
    return out.append('"').toString();
  }

  static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  static boolean isWordPart(char c) {
    return !isBlank(c) && !isUnprintable(c) && "#\",;:=!<>~&|→“”".indexOf(c) < 0;
  }

  private static boolean isUnprintable(char c) {
    return Character.isISOControl(c) || Character.isSurrogate(c) || c == '\u2028' || c == '\u2029';
  }

  private static boolean isInSurrogatePair(String text, int index) {
    return Character.isSupplementaryCodePoint(text.codePointAt(index))
        || (index > 0 && Character.isSupplementaryCodePoint(text.codePointAt(index - 1)));
  }
}

package lockstep.model.internal.format.lks;

import java.util.List;
import java.util.Locale;

/**
 * One logical line, with the text around it so that it can be written back as it was.
 *
 * @param lead the blank and comment lines before it
 * @param body its own lines, line ends included
 * @param comments the comments on its own lines
 */
record Statement(List<Token> tokens, String lead, String body, List<String> comments) {
  Token first() {
    return tokens.get(0);
  }

  boolean isEdge() {
    return tokens.size() > 1 && tokens.get(1).is("->");
  }

  /** Its first word in lower case, "->" for an edge, or "" if it starts with neither. */
  String keyword() {
    if (isEdge()) {
      return "->";
    }
    return first().kind() == Token.Kind.WORD ? first().text().toLowerCase(Locale.ROOT) : "";
  }
}

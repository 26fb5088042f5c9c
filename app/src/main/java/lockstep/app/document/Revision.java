package lockstep.app.document;

import lockstep.model.internal.automata.Model;
import lockstep.model.internal.format.lks.LksDocument;
import lockstep.model.internal.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the undo history.
 *
 * @param name what the user did to get here
 * @param parsed the last text that could be read, which is this one unless there is an error
 */
public record Revision(
    String name, String text, LksDocument parsed, @Nullable InputException error) {
  static Revision of(String name, LksDocument parsed) {
    return new Revision(name, parsed.text(), parsed, null);
  }

  public Model model() {
    return parsed.model();
  }

  /** The revision after the text became {@code typed}. */
  Revision retyped(String newName, String typed) {
    try {
      return of(newName, LksDocument.parse(parsed.source(), typed));
    } catch (InputException e) {
      return new Revision(newName, typed, parsed, e);
    }
  }
}

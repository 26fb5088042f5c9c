package lockstep.model.internal.format.gen;

import java.util.List;
import java.util.Map;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Location;

/** A token of a libFAUDES file, or a section between two tags. */
sealed interface Item {
  Location place();

  default InputException error(String reason) {
    return new InputException(place(), reason);
  }

  /** The refusal of an item that has no meaning in {@code parent}. */
  default InputException unsupportedIn(Section parent) {
    String shown =
        this instanceof Section section
            ? "<" + section.tag() + ">"
            : "'" + ((Word) this).text() + "'";
    return error(shown + " in <" + parent.tag() + "> is not supported");
  }

  record Word(String text, boolean quoted, Location place) implements Item {
    /** Whether it is a state's number, as opposed to its name. */
    boolean isIndex() {
      return !quoted && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** Whether it gives flags to what stands before it, as {@code +C+} does. */
    boolean isOption() {
      return !quoted && text.length() > 2 && text.startsWith("+") && text.endsWith("+");
    }

    int index() {
      if (!isIndex() || text.isEmpty() || text.length() > 9) {
        throw error("'" + text + "' is not the number of a state");
      }
      return Integer.parseInt(text);
    }
  }

  record Section(String tag, Map<String, String> attributes, List<Item> items, Location place)
      implements Item {
    /** An attribute, as if it stood there without quotes. */
    Word word(String attribute) {
      String value = attributes.getOrDefault(attribute, "");
      if (value.isEmpty()) {
        throw error("<" + tag + "> needs the attribute " + attribute);
      }
      return new Word(value, false, place);
    }
  }
}

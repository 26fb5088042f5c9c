package lockstep.model.internal.format;

import java.util.List;
import lockstep.model.internal.automata.Model;

/**
 * A model read whole from a file.
 *
 * @param warnings what the user should know about the reading, each starting with its place
 */
public record Reading(Model model, List<String> warnings) {
  public Reading {
    warnings = List.copyOf(warnings);
  }
}

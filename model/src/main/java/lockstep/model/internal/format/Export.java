package lockstep.model.internal.format;

import java.util.List;

/**
 * A model written in some format, to be stored as UTF-8. A writer that could only give a model with
 * another behaviour throws instead.
 *
 * @param losses what the format could not hold, such as "the notes of 3 automata"
 */
public record Export(String text, List<String> losses) {
  public Export {
    losses = List.copyOf(losses);
  }
}

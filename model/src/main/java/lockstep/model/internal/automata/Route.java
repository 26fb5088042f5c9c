package lockstep.model.internal.automata;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the user wants an edge drawn. What is left out is chosen automatically.
 *
 * @param via points that the curve passes through, in order; a loop's one point is its apex
 * @param label the offset of the label's centre from the middle of the curve
 */
public record Route(List<Point> via, @Nullable Point label) {
  public static final Route AUTOMATIC = new Route(List.of(), null);

  public Route {
    via = List.copyOf(via);
  }
}

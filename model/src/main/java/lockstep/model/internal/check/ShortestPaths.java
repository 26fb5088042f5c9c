package lockstep.model.internal.check;

import java.util.List;
import java.util.Optional;
import lockstep.model.internal.check.search.Goal;
import lockstep.model.internal.check.search.Inquiry;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.Progress;

/**
 * Shortest traces from a product state; empty if there is no way there. They throw {@link
 * LimitException} when time or memory runs out.
 */
public final class ShortestPaths {
  private ShortestPaths() {}

  /** To where one automaton is in the given state. */
  public static Optional<List<String>> toState(
      Tables tables, int[] from, int automaton, int state, Progress progress) {
    return to(Goal.ANYWHERE.and(tables, automaton, s -> s == state), tables, from, progress);
  }

  /** To where the event is enabled; it is not part of the trace. */
  public static Optional<List<String>> toEvent(
      Tables tables, int[] from, int event, Progress progress) {
    return tables.participants(event).length == 0
        ? Optional.empty()
        : to(Goal.allowing(tables, event, a -> true), tables, from, progress);
  }

  private static Optional<List<String>> to(
      Goal goal, Tables tables, int[] from, Progress progress) {
    Inquiry inquiry = Inquiry.nearest(tables, List.of(goal)).from(from);
    return Search.nearest(inquiry, Engine.AUTO, CheckOptions.DEFAULT.budget(progress))
        .map(run -> run.trace(tables));
  }
}

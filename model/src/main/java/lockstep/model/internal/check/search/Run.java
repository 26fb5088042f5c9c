package lockstep.model.internal.check.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import lockstep.model.internal.product.Tables;

/**
 * A shortest way to a set of product states. Every engine gives the same one: it ends in the least
 * of the nearest states, comparing automaton by automaton, and each step back takes the
 * highest-numbered event and then the least state that is one step nearer to the start.
 *
 * @param events the events from the start, by number
 * @param end the state of each automaton after them
 */
public record Run(List<Integer> events, List<Integer> end) {
  /** From the events as they were found, last first. */
  public static Run backwards(List<Integer> lastFirst, int[] end) {
    List<Integer> events = new ArrayList<>(lastFirst);
    Collections.reverse(events);
    return new Run(events, Arrays.stream(end).boxed().toList());
  }

  public List<String> trace(Tables tables) {
    return events.stream().map(tables::eventName).toList();
  }

  public int[] endState() {
    return end.stream().mapToInt(Integer::intValue).toArray();
  }
}

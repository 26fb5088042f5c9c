package lockstep.model.internal.check.search;

import java.util.Arrays;
import java.util.List;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;

/**
 * What an engine is asked.
 *
 * @param starts per automaton, the states that it may start in
 * @param traced how many of the goals, from the first, need a run as well as a yes or no
 * @param whole true to count the product and look for blocking; false to stop at the nearest goals,
 *     so that only those get runs
 */
public record Inquiry(
    Tables tables, List<int[]> starts, List<Goal> goals, int traced, boolean whole) {

  public static Inquiry whole(Tables tables, List<Goal> goals, int traced) {
    return new Inquiry(tables, initialStates(tables), goals, traced, true);
  }

  /** Asks for a run from the initial states to whichever goals are nearest. */
  public static Inquiry nearest(Tables tables, List<Goal> goals) {
    return new Inquiry(tables, initialStates(tables), goals, goals.size(), false);
  }

  public Inquiry from(int[] state) {
    List<int[]> single = Arrays.stream(state).mapToObj(s -> new int[] {s}).toList();
    return new Inquiry(tables, single, goals, traced, whole);
  }

  public Inquiry withoutRuns() {
    return new Inquiry(tables, starts, goals, 0, whole);
  }

  private static List<int[]> initialStates(Tables tables) {
    return tables.automata().stream().map(AutomatonTable::initialStates).toList();
  }
}

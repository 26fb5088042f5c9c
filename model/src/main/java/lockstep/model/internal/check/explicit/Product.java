package lockstep.model.internal.check.explicit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import lockstep.model.internal.check.search.Answers;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.check.search.Goal;
import lockstep.model.internal.check.search.Inquiry;
import lockstep.model.internal.check.search.LocalMoves;
import lockstep.model.internal.product.Tables;
import org.jspecify.annotations.Nullable;

/**
 * A model compiled for packed states. The masks answer, in this order: is each event enabled, is
 * the state marked, is each goal of the inquiry met.
 */
record Product(Tables tables, Packing packing, GoalMasks masks, Moves moves, boolean reversed) {
  static Product forward(Inquiry inquiry, Budget budget) {
    return of(inquiry.tables(), inquiry.goals(), null, budget);
  }

  /** Its transitions are reversed, and lead only to local states that have been reached. */
  static Product backward(Tables tables, Answers answers, Budget budget) {
    return of(tables, List.of(), answers, budget);
  }

  private static Product of(
      Tables tables, List<Goal> asked, @Nullable Answers reached, Budget budget) {
    var packing = new Packing(tables);
    var moves = new Moves(packing);
    List<Goal> goals = new ArrayList<>();
    for (int event = 0; event < tables.eventCount(); event++) {
      Map<Integer, int[][]> byAutomaton = new TreeMap<>();
      for (int a : tables.participants(event)) {
        int[][] rows = LocalMoves.of(tables.automaton(a), event);
        byAutomaton.put(
            a, reached == null ? rows : LocalMoves.reversed(rows, s -> reached.reaches(a, s)));
      }
      goals.add(moves.add(byAutomaton));
      budget.check(moves.bytes());
    }
    goals.add(Goal.marked(tables, a -> true));
    goals.addAll(asked);
    return new Product(
        tables, packing, new GoalMasks(packing, goals, budget), moves, reached != null);
  }

  int width() {
    return packing.width();
  }

  /** The place in the masks of "the state is marked". */
  int marked() {
    return tables.eventCount();
  }

  /** The place in the masks of a goal of the inquiry. */
  int goal(int number) {
    return marked() + 1 + number;
  }

  /** Per group of the masks, the bits of the chosen events that are in some alphabet. */
  long[] eventBits(IntPredicate chosen) {
    long[] bits = new long[masks.groups()];
    for (int event = 0; event < tables.eventCount(); event++) {
      if (tables.participants(event).length > 0 && chosen.test(event)) {
        bits[event / Long.SIZE] |= 1L << event;
      }
    }
    return bits;
  }
}

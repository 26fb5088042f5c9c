package lockstep.model.internal.check.explicit;

import java.util.ArrayList;
import java.util.List;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.check.search.Goal;
import lockstep.model.internal.check.search.Inquiry;
import lockstep.model.internal.product.Tables;

/**
 * A model compiled for packed states. The masks answer, in this order: is each event enabled, is
 * the state marked, is each goal of the inquiry met.
 */
record Product(Tables tables, Packing packing, GoalMasks masks, Moves moves) {
  static Product of(Inquiry inquiry, Budget budget) {
    Tables tables = inquiry.tables();
    List<Goal> goals = new ArrayList<>();
    for (int event = 0; event < tables.eventCount(); event++) {
      boolean used = tables.participants(event).length > 0;
      goals.add(used ? Goal.allowing(tables, event, a -> true) : Goal.ANYWHERE);
    }
    goals.add(Goal.marked(tables, a -> true));
    goals.addAll(inquiry.goals());
    var packing = new Packing(tables);
    return new Product(
        tables, packing, new GoalMasks(packing, goals, budget), new Moves(tables, packing, budget));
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

  /** Per group of the masks, the bits of the events that are in some alphabet. */
  long[] eventBits() {
    long[] bits = new long[masks.groups()];
    for (int event = 0; event < tables.eventCount(); event++) {
      if (tables.participants(event).length > 0) {
        bits[event / Long.SIZE] |= 1L << event;
      }
    }
    return bits;
  }
}

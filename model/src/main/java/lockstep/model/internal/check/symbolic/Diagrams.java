package lockstep.model.internal.check.symbolic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.check.search.Goal;
import lockstep.model.internal.product.Tables;

/** A model on decision diagrams: its levels, its events in both directions, and its sets. */
final class Diagrams {
  private final Tables tables;
  private final int[] levelOf;
  private final int[] automatonAt;
  private final Forest forest;

  // By event, for those that are in some alphabet.
  private final NavigableMap<Integer, Relation> events = new TreeMap<>();
  private final NavigableMap<Integer, Relation> reversedEvents = new TreeMap<>();
  private final Flow forward;
  private final Flow backward;

  Diagrams(Tables tables, Budget budget) {
    this.tables = tables;
    levelOf = LevelOrder.of(tables);
    automatonAt = new int[levelOf.length + 1];
    int[] sizes = new int[levelOf.length + 1];
    for (int a = 0; a < levelOf.length; a++) {
      automatonAt[levelOf[a]] = a;
      sizes[levelOf[a]] = tables.automaton(a).stateCount();
    }
    forest = new Forest(sizes, budget);
    for (int event = 0; event < tables.eventCount(); event++) {
      if (tables.participants(event).length > 0) {
        budget.check(0);
        Relation relation = Relation.of(forest, tables, levelOf, event);
        events.put(event, relation);
        reversedEvents.put(event, relation.reversed(forest));
      }
    }
    forward = new Flow(forest, sizes, List.copyOf(events.values()));
    backward = new Flow(forest, sizes, List.copyOf(reversedEvents.values()));
  }

  Forest forest() {
    return forest;
  }

  Flow forward() {
    return forward;
  }

  Flow backward() {
    return backward;
  }

  NavigableMap<Integer, Relation> events() {
    return events;
  }

  NavigableMap<Integer, Relation> reversedEvents() {
    return reversedEvents;
  }

  int levels() {
    return levelOf.length;
  }

  int levelOf(int automaton) {
    return levelOf[automaton];
  }

  /** The relation that keeps just the states that meet a goal. */
  Relation filter(Goal goal) {
    return Relation.keeping(forest, tables, levelOf, goal);
  }

  int meeting(Goal goal, int set) {
    return forward.image(filter(goal), set);
  }

  /** Every combination of the given states, by automaton, over the levels up to {@code top}. */
  int combinations(List<int[]> choices, int top) {
    int set = Forest.END;
    for (int level = 1; level <= top; level++) {
      Draft draft = forest.draft(level);
      for (int state : choices.get(automatonAt[level])) {
        draft.add(state, set);
      }
      set = draft.finish();
    }
    return set;
  }

  int only(int[] state) {
    return combinations(Arrays.stream(state).mapToObj(s -> new int[] {s}).toList(), levels());
  }

  /** The least state of a set that is not empty, comparing automaton by automaton. */
  int[] least(int set) {
    int[] state = new int[levels()];
    int rest = set;
    var census = new Census(forest, rest);
    for (int a = 0; a < state.length; a++) {
      BitSet possible = census.localStates(levelOf[a]);
      int lowest = possible.nextSetBit(0);
      state[a] = lowest;
      if (possible.cardinality() > 1) {
        rest = meeting(Goal.ANYWHERE.and(tables, a, s -> s == lowest), rest);
        census = new Census(forest, rest);
      }
    }
    return state;
  }
}

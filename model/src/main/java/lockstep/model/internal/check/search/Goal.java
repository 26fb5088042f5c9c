package lockstep.model.internal.check.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;

/**
 * A set of product states, given by what it demands of single automata.
 *
 * @param allowed by automaton number, the states that it must be in; the others may be anywhere
 */
public record Goal(Map<Integer, BitSet> allowed) {
  public static final Goal ANYWHERE = new Goal(Map.of());

  /** Where all the chosen automata are in marked states. */
  public static Goal marked(Tables tables, IntPredicate chosen) {
    Map<Integer, BitSet> allowed = new HashMap<>();
    for (int a = 0; a < tables.automata().size(); a++) {
      AutomatonTable automaton = tables.automaton(a);
      if (chosen.test(a)) {
        allowed.put(a, statesWhere(automaton, s -> automaton.state(s).marked()));
      }
    }
    return new Goal(allowed);
  }

  /** Where none of the chosen automata refuses the event. */
  public static Goal allowing(Tables tables, int event, IntPredicate chosen) {
    Map<Integer, BitSet> allowed = new HashMap<>();
    for (int a : tables.participants(event)) {
      AutomatonTable automaton = tables.automaton(a);
      if (chosen.test(a)) {
        allowed.put(
            a, statesWhere(automaton, s -> automaton.target(s, event) != AutomatonTable.REFUSED));
      }
    }
    return new Goal(allowed);
  }

  /** Adds a demand on an automaton that is free so far. */
  public Goal and(Tables tables, int automaton, IntPredicate states) {
    Map<Integer, BitSet> more = new HashMap<>(allowed);
    more.put(automaton, statesWhere(tables.automaton(automaton), states));
    return new Goal(more);
  }

  /** Adds the demand that an automaton that is free so far refuses the event. */
  public Goal andRefusing(Tables tables, int automaton, int event) {
    AutomatonTable table = tables.automaton(automaton);
    return and(tables, automaton, s -> table.target(s, event) == AutomatonTable.REFUSED);
  }

  /** Whether no product state at all meets it. */
  public boolean isImpossible() {
    return allowed.values().stream().anyMatch(BitSet::isEmpty);
  }

  private static BitSet statesWhere(AutomatonTable automaton, IntPredicate test) {
    var states = new BitSet();
    for (int s = 0; s < automaton.stateCount(); s++) {
      if (test.test(s)) {
        states.set(s);
      }
    }
    return states;
  }
}

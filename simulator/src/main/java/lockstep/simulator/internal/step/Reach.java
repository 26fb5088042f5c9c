package lockstep.simulator.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Every state that a list of events can lead to. Given the events, each automaton makes its choices
 * alone, so a set of states per automaton is exact and never grows to the size of the product.
 */
final class Reach {
  private final Tables tables;
  private final int[][] states;

  private Reach(Tables tables, int[][] states) {
    this.tables = tables;
    this.states = states;
  }

  /** The initial states. Throws {@link InputException} if an automaton has none. */
  static Reach initial(Tables tables) {
    for (AutomatonTable automaton : tables.automata()) {
      if (automaton.initialStates().length == 0) {
        throw new InputException(automaton.name() + " has no initial state, so nothing can run");
      }
    }
    return new Reach(
        tables,
        tables.automata().stream().map(AutomatonTable::initialStates).toArray(int[][]::new));
  }

  static Reach exactly(Tables tables, int[] state) {
    return new Reach(
        tables, Arrays.stream(state).mapToObj(s -> new int[] {s}).toArray(int[][]::new));
  }

  int[] of(int automaton) {
    return states[automaton];
  }

  /** Whether the event can happen in at least one of the states. */
  boolean allows(int event) {
    return tables.participants(event).length > 0 && refusers(event).isEmpty();
  }

  /** The automata that refuse the event wherever they may be, once for each such state. */
  List<Refuser> refusers(int event) {
    List<Refuser> refusers = new ArrayList<>();
    for (int a : tables.participants(event)) {
      if (targets(a, event).length == 0) {
        AutomatonTable automaton = tables.automaton(a);
        Arrays.stream(states[a])
            .forEach(
                state -> refusers.add(new Refuser(automaton.name(), automaton.stateName(state))));
      }
    }
    return refusers;
  }

  /** Where an event leads that it {@link #allows}. */
  Reach after(int event) {
    int[][] next = states.clone();
    for (int a : tables.participants(event)) {
      next[a] = targets(a, event);
    }
    return new Reach(tables, next);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reach reach && Arrays.deepEquals(states, reach.states);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(states);
  }

  private int[] targets(int automaton, int event) {
    BitSet targets = new BitSet();
    for (int state : states[automaton]) {
      for (int target : tables.automaton(automaton).targets(state, event)) {
        targets.set(target);
      }
    }
    return targets.stream().toArray();
  }
}

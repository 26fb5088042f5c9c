package lockstep.simulator.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;

/**
 * Every state that a list of events can lead to. Given the events, each automaton makes its choices
 * alone, so a set of states per automaton is exact and never grows to the size of the product.
 */
public final class Reach {
  private final Tables tables;
  private final int[][] states;

  private Reach(Tables tables, int[][] states) {
    this.tables = tables;
    this.states = states;
  }

  /** The initial states. Throws {@link InputException} if an automaton has none. */
  public static Reach initial(Tables tables) {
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

  /** The states that an automaton may be in: at least one. */
  public List<String> stateNames(int automaton) {
    return Arrays.stream(states[automaton])
        .mapToObj(tables.automaton(automaton)::stateName)
        .toList();
  }

  /** Whether the event can happen in at least one of the states. */
  public boolean allows(int event) {
    return tables.participants(event).length > 0 && refusers(event).isEmpty();
  }

  public List<String> enabledEvents() {
    return IntStream.range(0, tables.eventCount())
        .filter(this::allows)
        .mapToObj(tables::eventName)
        .toList();
  }

  /** The automata that refuse the event wherever they may be, once for each such state. */
  public List<Refuser> refusers(int event) {
    List<Refuser> refusers = new ArrayList<>();
    for (int a : tables.participants(event)) {
      if (targets(a, event).length == 0) {
        stateNames(a)
            .forEach(state -> refusers.add(new Refuser(tables.automaton(a).name(), state)));
      }
    }
    return refusers;
  }

  /** Where an event leads that it {@link #allows}. */
  public Reach after(int event) {
    int[][] next = states.clone();
    for (int a : tables.participants(event)) {
      next[a] = targets(a, event);
    }
    return new Reach(tables, next);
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

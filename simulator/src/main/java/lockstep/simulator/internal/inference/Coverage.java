package lockstep.simulator.internal.inference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;

/**
 * The states and transitions that a run is known to have visited. One that it only may have
 * visited, while its state was uncertain, does not count.
 */
public final class Coverage {
  private final Tables tables;
  private final BitSet[] visited;

  // Per automaton and state, beside the table's transitions.
  private final long[][][] counts;

  Coverage(Tables tables) {
    this.tables = tables;
    visited = new BitSet[tables.automata().size()];
    counts = new long[visited.length][][];
    for (int a = 0; a < visited.length; a++) {
      AutomatonTable table = tables.automaton(a);
      visited[a] = new BitSet();
      counts[a] = new long[table.stateCount()][];
      Arrays.setAll(counts[a], state -> new long[table.transitionEvents(state).length]);
    }
  }

  public boolean isVisited(int automaton, int state) {
    return visited[automaton].get(state);
  }

  /** How often an automaton left a state by an event. */
  public long count(int automaton, int state, int event) {
    int[] events = tables.automaton(automaton).transitionEvents(state);
    return IntStream.range(0, events.length)
        .filter(t -> events[t] == event)
        .mapToLong(t -> counts[automaton][state][t])
        .sum();
  }

  /** How much of one automaton, or of several together, was visited. */
  public record Share(int visitedStates, int states, int visitedTransitions, int transitions) {
    Share plus(Share other) {
      return new Share(
          visitedStates + other.visitedStates,
          states + other.states,
          visitedTransitions + other.visitedTransitions,
          transitions + other.transitions);
    }
  }

  public Share of(int automaton) {
    long[] all = Arrays.stream(counts[automaton]).flatMapToLong(Arrays::stream).toArray();
    return new Share(
        visited[automaton].cardinality(),
        counts[automaton].length,
        (int) Arrays.stream(all).filter(count -> count > 0).count(),
        all.length);
  }

  /** The sum over all automata. */
  public Share total() {
    return IntStream.range(0, visited.length)
        .mapToObj(this::of)
        .reduce(new Share(0, 0, 0, 0), Share::plus);
  }

  void visit(StateSet set) {
    for (int a = 0; a < visited.length; a++) {
      if (set.known(a) != StateSet.UNCERTAIN) {
        visited[a].set(set.known(a));
      }
    }
  }

  void add(int automaton, int source, int event, int target, long times) {
    if (source == StateSet.UNCERTAIN) {
      return;
    }
    visited[automaton].set(source);
    int[] events = tables.automaton(automaton).transitionEvents(source);
    int[] targets = tables.automaton(automaton).transitionTargets(source);
    for (int t = 0; t < events.length; t++) {
      if (events[t] == event && targets[t] == target) {
        counts[automaton][source][t] += times;
      }
    }
  }

  Coverage copy() {
    var copy = new Coverage(tables);
    for (int a = 0; a < visited.length; a++) {
      copy.visited[a].or(visited[a]);
      for (int state = 0; state < counts[a].length; state++) {
        copy.counts[a][state] = counts[a][state].clone();
      }
    }
    return copy;
  }
}

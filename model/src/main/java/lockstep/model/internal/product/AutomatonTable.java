package lockstep.model.internal.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;

/**
 * One automaton as integers. States are numbered as in {@link Automaton#states()} and events as in
 * {@link Model#events()}. Guards are ignored. Returned arrays are shared: do not change them.
 */
public final class AutomatonTable {
  /** What {@link #target} gives for an event that the automaton refuses. */
  public static final int REFUSED = -1;

  private final Automaton automaton;
  private final Map<String, Integer> stateIndex = new HashMap<>();
  private final int[] initialStates;
  private final int[] alphabet;

  // Per state, its distinct transitions sorted by event and then by target.
  private final int[][] events;
  private final int[][] targets;

  AutomatonTable(Automaton automaton, Labels labels, ToIntFunction<String> eventIndex) {
    this.automaton = automaton;
    List<State> states = automaton.states();
    states.forEach(state -> stateIndex.put(state.name(), stateIndex.size()));
    initialStates =
        IntStream.range(0, states.size()).filter(s -> states.get(s).initial()).toArray();
    alphabet = labels.alphabet(automaton).stream().mapToInt(eventIndex).sorted().toArray();
    List<List<Long>> moves = new ArrayList<>();
    states.forEach(unused -> moves.add(new ArrayList<>()));
    for (Edge edge : automaton.edges()) {
      List<Long> from = moves.get(stateIndex(edge.from()));
      int to = stateIndex(edge.to());
      for (String event : labels.events(edge.labels())) {
        from.add((long) eventIndex.applyAsInt(event) << 32 | to);
      }
    }
    events = new int[states.size()][];
    targets = new int[states.size()][];
    for (int state = 0; state < states.size(); state++) {
      List<Long> sorted = moves.get(state).stream().sorted().distinct().toList();
      events[state] = sorted.stream().mapToInt(move -> (int) (move >>> 32)).toArray();
      targets[state] = sorted.stream().mapToInt(Long::intValue).toArray();
    }
  }

  public Automaton automaton() {
    return automaton;
  }

  public String name() {
    return automaton.name();
  }

  public boolean isGenerator() {
    return automaton.kind() == Automaton.Kind.GENERATOR;
  }

  public int stateCount() {
    return events.length;
  }

  public State state(int state) {
    return automaton.states().get(state);
  }

  public String stateName(int state) {
    return state(state).name();
  }

  /** A state's number, or -1. */
  public int stateIndex(String name) {
    return stateIndex.getOrDefault(name, -1);
  }

  public int[] initialStates() {
    return initialStates;
  }

  /** The events that it takes part in, ascending. */
  public int[] alphabet() {
    return alphabet;
  }

  public boolean observes(int event) {
    return Arrays.binarySearch(alphabet, event) >= 0;
  }

  /**
   * The event of each transition that leaves a state, ascending, with repeats if it has a choice.
   */
  public int[] transitionEvents(int state) {
    return events[state];
  }

  /** The target of each transition that leaves a state, beside {@link #transitionEvents}. */
  public int[] transitionTargets(int state) {
    return targets[state];
  }

  /** The first target of an event of the alphabet, or {@link #REFUSED}. */
  public int target(int state, int event) {
    int first = firstAtOrAfter(state, event);
    return first < events[state].length && events[state][first] == event
        ? targets[state][first]
        : REFUSED;
  }

  /** Every target of an event of the alphabet; none if it is refused. */
  public int[] targets(int state, int event) {
    return Arrays.copyOfRange(
        targets[state], firstAtOrAfter(state, event), firstAtOrAfter(state, event + 1));
  }

  /** Whether it has at most one initial state, and at most one target per state and event. */
  public boolean isDeterministic() {
    for (int[] row : events) {
      for (int i = 1; i < row.length; i++) {
        if (row[i] == row[i - 1]) {
          return false;
        }
      }
    }
    return initialStates.length <= 1;
  }

  private int firstAtOrAfter(int state, int event) {
    int[] row = events[state];
    int low = 0;
    int high = row.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (row[middle] < event) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

package lockstep.model.internal.check.compose;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;

/**
 * The reachable product of a model's enabled automata as one automaton, or the part of it near some
 * state. A state's name joins those of its parts with dots, or is s0, s1, ... when that would be
 * too long to read. Guards and layout are not carried over.
 */
public final class Composition {
  /** The usual limit on the states of a product that is to be written out. */
  public static final int MAX_STATES = 500_000;

  private static final int LONGEST_NAME = 120;

  /**
   * Part of a product.
   *
   * @param automaton its first state is the centre
   * @param productStates for each of its states, the state of every composed automaton
   * @param frontier the names of its states that have transitions to states that are left out
   */
  public record Neighbourhood(
      Automaton automaton, List<int[]> productStates, Set<String> frontier) {}

  private final Tables tables;
  private final int maxStates;
  private final List<int[]> states = new ArrayList<>();
  private final Map<IntBuffer, Integer> numbers = new HashMap<>();

  // Per state, the events that lead to each target.
  private final List<Map<Integer, List<String>>> arrows = new ArrayList<>();
  private final BitSet frontier = new BitSet();

  private Composition(Tables tables, int maxStates) {
    this.tables = tables;
    this.maxStates = maxStates;
  }

  /**
   * The whole product, with the same alphabet. Throws {@link LimitException} past {@code
   * maxStates}.
   */
  public static Automaton of(Tables tables, String name, int maxStates, Progress progress) {
    var composition = new Composition(tables, maxStates);
    if (!composition.explore(tables.initialStates(), true, progress)) {
      throw new LimitException(
          "the composition has more than " + Wording.count(maxStates, "state"));
    }
    return composition.automaton(name);
  }

  /** The model with its whole product as the only automaton; events and binding stay. */
  public static Model asModel(Model model, String name, int maxStates, Progress progress) {
    return model.withAutomata(List.of(of(Tables.of(model), name, maxStates, progress)));
  }

  /**
   * The {@code maxStates} states that are nearest ahead of one, with the transitions among them.
   */
  public static Neighbourhood around(Tables tables, int[] centre, String name, int maxStates) {
    var composition = new Composition(tables, maxStates);
    composition.explore(List.of(centre), false, Progress.NONE);
    Automaton automaton = composition.automaton(name);
    return new Neighbourhood(
        automaton,
        List.copyOf(composition.states),
        composition.frontier.stream()
            .mapToObj(s -> automaton.states().get(s).name())
            .collect(Collectors.toSet()));
  }

  /** Whether all that can be reached fits. */
  private boolean explore(List<int[]> starts, boolean stopWhenFull, Progress progress) {
    starts.forEach(this::number);
    for (int from = 0; from < states.size() && !(stopWhenFull && !frontier.isEmpty()); from++) {
      if (from % 1024 == 0) {
        progress.stopIfCancelled();
        progress.report("Composing: " + Wording.count(states.size(), "state"), -1);
      }
      Map<Integer, List<String>> leaving = new LinkedHashMap<>(4);
      for (int event = 0; event < tables.eventCount(); event++) {
        for (int[] next : tables.successors(states.get(from), event)) {
          int to = number(next);
          if (to < 0) {
            frontier.set(from);
          } else {
            leaving.computeIfAbsent(to, unused -> new ArrayList<>(1)).add(tables.eventName(event));
          }
        }
      }
      arrows.add(leaving);
    }
    return frontier.isEmpty() && starts.size() <= maxStates;
  }

  /** Adds the state if it is new; -1 if there is no room. */
  private int number(int[] state) {
    IntBuffer key = IntBuffer.wrap(state);
    Integer known = numbers.get(key);
    if (known != null) {
      return known;
    }
    if (states.size() == maxStates) {
      return -1;
    }
    numbers.put(key, states.size());
    states.add(state);
    return states.size() - 1;
  }

  private Automaton automaton(String name) {
    List<String> names = names();
    List<State> nodes = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    Set<String> blocked = new LinkedHashSet<>();
    for (int event = 0; event < tables.eventCount(); event++) {
      if (tables.participants(event).length > 0) {
        blocked.add(tables.eventName(event));
      }
    }
    for (int s = 0; s < states.size(); s++) {
      String from = names.get(s);
      nodes.add(node(from, states.get(s)));
      arrows
          .get(s)
          .forEach(
              (to, events) -> {
                edges.add(Edge.of(from, names.get(to), events));
                events.forEach(blocked::remove);
              });
    }
    boolean plant = tables.automata().stream().allMatch(AutomatonTable::isGenerator);
    return Automaton.of(
            name, plant ? Automaton.Kind.GENERATOR : Automaton.Kind.SPECIFICATION, nodes, edges)
        .withExtraLabels(List.copyOf(blocked))
        .withDefects(defects());
  }

  /** A product of defective automata is no sounder than they are. */
  private List<String> defects() {
    return tables.automata().stream()
        .flatMap(a -> a.automaton().defects().stream().map(defect -> a.name() + ": " + defect))
        .toList();
  }

  private State node(String name, int[] state) {
    boolean initial = true;
    boolean marked = true;
    boolean forbidden = false;
    for (int a = 0; a < state.length; a++) {
      State part = tables.automaton(a).state(state[a]);
      initial &= part.initial();
      marked &= part.marked();
      forbidden |= part.forbidden();
    }
    return State.named(name).withInitial(initial).withMarked(marked).withForbidden(forbidden);
  }

  private List<String> names() {
    Set<String> joined = new LinkedHashSet<>();
    for (int[] state : states) {
      var name = new StringJoiner(".");
      for (int a = 0; a < state.length; a++) {
        name.add(tables.automaton(a).stateName(state[a]));
      }
      boolean unreadable = state.length == 0 || (state.length > 1 && name.length() > LONGEST_NAME);
      if (unreadable || !joined.add(name.toString())) {
        return IntStream.range(0, states.size()).mapToObj(s -> "s" + s).toList();
      }
    }
    return List.copyOf(joined);
  }
}

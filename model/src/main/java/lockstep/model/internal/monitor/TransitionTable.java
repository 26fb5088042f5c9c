package lockstep.model.internal.monitor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Names;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.check.compose.Composition;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;

/**
 * A deterministic automaton as a matrix in dot2c's order: the initial state first, then the other
 * states, and the events, by code point. Guards are ignored.
 */
final class TransitionTable {
  /** The cell of an event that a state does not allow. */
  static final int INVALID = -1;

  /** As in dot2c. */
  private static final int MAX_STATES = 1_000_000;

  private static final int MAX_CELLS = 10_000_000;

  private final List<State> states;
  private final List<String> events;
  private final int[] cells;

  private TransitionTable(Tables tables) {
    AutomatonTable source = tables.automaton(0);
    requireOneInitialState(source);
    events = Arrays.stream(source.alphabet()).mapToObj(tables::eventName).sorted().toList();
    requireSize(source);
    states =
        source.automaton().states().stream()
            .sorted(
                Comparator.comparing((State each) -> !each.initial()).thenComparing(State::name))
            .toList();
    int[] rowOf = new int[states.size()];
    for (int row = 0; row < rowOf.length; row++) {
      rowOf[source.stateIndex(states.get(row).name())] = row;
    }
    int[] columnOf = new int[tables.eventCount()];
    for (int column = 0; column < events.size(); column++) {
      columnOf[tables.eventIndex(events.get(column))] = column;
    }
    cells = new int[states.size() * events.size()];
    Arrays.fill(cells, INVALID);
    for (int state = 0; state < rowOf.length; state++) {
      int[] leaving = source.transitionEvents(state);
      int[] targets = source.transitionTargets(state);
      for (int i = 0; i < leaving.length; i++) {
        int cell = rowOf[state] * events.size() + columnOf[leaving[i]];
        if (cells[cell] != INVALID && cells[cell] != rowOf[targets[i]]) {
          throw new InputException(
              "a C table has one target for each state and event, but '%s' has several for '%s' in state '%s'"
                  .formatted(source.name(), tables.eventName(leaving[i]), source.stateName(state)));
        }
        cells[cell] = rowOf[targets[i]];
      }
    }
  }

  /** The table of the model's one automaton, whole, or of the reachable product of several. */
  static TransitionTable of(Model model, Progress progress) {
    List<Automaton> automata = model.enabledAutomata();
    if (automata.isEmpty()) {
      throw new InputException("the model has no automaton that is switched on");
    }
    for (Automaton automaton : automata) {
      if (!automaton.defects().isEmpty()) {
        throw new InputException(
            "'%s' must be mended first: %s"
                .formatted(automaton.name(), automaton.defects().get(0)));
      }
    }
    Tables tables = Tables.of(model);
    tables.automata().forEach(TransitionTable::requireOneInitialState);
    if (automata.size() == 1) {
      return new TransitionTable(tables);
    }
    String name = automata.stream().map(Automaton::name).collect(Collectors.joining(" || "));
    Automaton product = Composition.of(tables, name, Composition.MAX_STATES, progress);
    var composed = Model.of(model.events(), List.of(withStateNamesForC(product)));
    return new TransitionTable(Tables.of(composed));
  }

  /** Nobody typed a product's state names, so they are made to fit: a_b if that works, or s0. */
  private static Automaton withStateNamesForC(Automaton product) {
    Set<String> events = product.labels();
    Set<String> used = new HashSet<>(events);
    Map<String, String> names = new HashMap<>();
    boolean fit = true;
    for (State state : product.states()) {
      String name = state.name().replace('.', '_');
      fit = fit && CText.isIdentifier(name) && !CText.isReserved(name) && used.add(name);
      names.put(state.name(), name);
    }
    for (int s = 0; !fit && s < names.size(); s++) {
      names.put(product.states().get(s).name(), Names.fresh("s" + s, events::contains));
    }
    UnaryOperator<String> rename = name -> names.getOrDefault(name, name);
    return product.withGraph(
        product.states().stream().map(state -> state.withName(rename.apply(state.name()))).toList(),
        product.edges().stream()
            .map(edge -> edge.withEnds(rename.apply(edge.from()), rename.apply(edge.to())))
            .toList());
  }

  private static void requireOneInitialState(AutomatonTable automaton) {
    int count = automaton.initialStates().length;
    if (count != 1) {
      throw new InputException(
          "a C table has one initial state, but '%s' has %s"
              .formatted(automaton.name(), count == 0 ? "none" : count));
    }
  }

  private void requireSize(AutomatonTable source) {
    if (events.isEmpty()) {
      throw new InputException("a C table needs an event, but '" + source.name() + "' has none");
    }
    if (source.stateCount() > MAX_STATES
        || (long) source.stateCount() * events.size() > MAX_CELLS) {
      throw new LimitException(
          "a C table holds at most %s and %s, but this one has %s of %s"
              .formatted(
                  Wording.count(MAX_STATES, "state"),
                  Wording.count(MAX_CELLS, "cell"),
                  Wording.count(source.stateCount(), "state"),
                  Wording.count(events.size(), "event")));
    }
  }

  List<State> states() {
    return states;
  }

  List<String> events() {
    return events;
  }

  /** The next state's row, or {@link #INVALID}. */
  int next(int state, int event) {
    return cells[state * events.size() + event];
  }

  /** The smallest type that holds every state and {@code INVALID_STATE}, which is their count. */
  String cellType() {
    return states.size() <= 0xff
        ? "unsigned char"
        : states.size() <= 0xffff ? "unsigned short" : "unsigned int";
  }
}

package lockstep.model.internal.monitor;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.Names;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.check.compose.Composition;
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

  private TransitionTable(Automaton automaton, Labels labels) {
    events = labels.alphabet(automaton).stream().sorted().toList();
    requireSize(automaton);
    states =
        automaton.states().stream()
            .sorted(
                Comparator.comparing((State each) -> !each.initial()).thenComparing(State::name))
            .toList();
    Map<String, Integer> rows = new HashMap<>();
    states.forEach(state -> rows.put(state.name(), rows.size()));
    cells = new int[states.size() * events.size()];
    Arrays.fill(cells, INVALID);
    for (Edge edge : automaton.edges()) {
      int row = Objects.requireNonNull(rows.get(edge.from()));
      int target = Objects.requireNonNull(rows.get(edge.to()));
      for (String event : labels.events(edge.labels())) {
        int cell = row * events.size() + Collections.binarySearch(events, event);
        if (cells[cell] != INVALID && cells[cell] != target) {
          throw new InputException(
              "a C table has one target for each state and event, but '%s' has several for '%s' in state '%s'"
                  .formatted(automaton.name(), event, edge.from()));
        }
        cells[cell] = target;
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
    automata.forEach(TransitionTable::requireOneInitialState);
    Automaton whole =
        automata.size() == 1
            ? automata.get(0)
            : withStateNamesForC(
                Composition.of(Tables.of(model), "the product", Composition.MAX_STATES, progress));
    return new TransitionTable(whole, model.labels());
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
    if (names.entrySet().stream().allMatch(each -> each.getKey().equals(each.getValue()))) {
      return product;
    }
    UnaryOperator<String> rename = name -> names.getOrDefault(name, name);
    return product.withGraph(
        product.states().stream().map(state -> state.withName(rename.apply(state.name()))).toList(),
        product.edges().stream()
            .map(edge -> edge.withEnds(rename.apply(edge.from()), rename.apply(edge.to())))
            .toList());
  }

  private static void requireOneInitialState(Automaton automaton) {
    long count = automaton.states().stream().filter(State::initial).count();
    if (count != 1) {
      throw new InputException(
          "a C table has one initial state, but '%s' has %s"
              .formatted(automaton.name(), count == 0 ? "none" : count));
    }
  }

  private void requireSize(Automaton source) {
    if (events.isEmpty()) {
      throw new InputException("a C table needs an event, but '" + source.name() + "' has none");
    }
    if (source.states().size() > MAX_STATES
        || (long) source.states().size() * events.size() > MAX_CELLS) {
      throw new LimitException(
          "a C table holds at most %s and %s, but this one has %s of %s"
              .formatted(
                  Wording.count(MAX_STATES, "state"),
                  Wording.count(MAX_CELLS, "cell"),
                  Wording.count(source.states().size(), "state"),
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

package lockstep.simulator.internal.hybrid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Comparison.Operator;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.InputException;
import lockstep.simulator.internal.binding.Subject;
import lockstep.simulator.internal.hybrid.Quantity.Unit;
import org.jspecify.annotations.Nullable;

/** One automaton's guards, resets and invariants, by state and event. Immutable. */
final class HybridAutomaton {
  /**
   * What one transition demands and does.
   *
   * @param guard alternatives, each of constraints that must all hold
   */
  record Transition(Edge edge, int target, List<List<Constraint>> guard, Set<Integer> resets) {}

  final int index;
  final AutomatonTable table;

  /** Every variable that is reset somewhere. */
  final List<String> clocks;

  private final GuardParameters parameters;
  private final Set<String> jiffyClocks;
  private final @Nullable Constraint[] invariants;
  private final List<Map<Integer, Transition>> transitions = new ArrayList<>();
  private final BitSet resetsOnLoop = new BitSet();

  HybridAutomaton(Tables tables, int index, GuardParameters parameters) {
    this.index = index;
    this.parameters = parameters;
    table = tables.automaton(index);
    Automaton automaton = table.automaton();
    clocks = automaton.edges().stream().flatMap(edge -> edge.resets().stream()).distinct().toList();
    jiffyClocks =
        comparisons(automaton)
            .filter(each -> unitOf(each.value(), parameters) == Unit.JIFFIES)
            .map(Comparison::subject)
            .collect(Collectors.toSet());
    invariants = new Constraint[table.stateCount()];
    for (int state = 0; state < invariants.length; state++) {
      invariants[state] = compileInvariant(table.state(state));
      transitions.add(new HashMap<>());
    }
    Labels labels = tables.model().labels();
    for (Edge edge : automaton.edges()) {
      labels.events(edge.labels()).forEach(event -> add(edge, event, tables.eventIndex(event)));
    }
  }

  static Stream<Comparison> comparisons(Automaton automaton) {
    return Stream.concat(
            automaton.states().stream().map(State::invariant),
            automaton.edges().stream().map(Edge::guard))
        .flatMap(condition -> condition.comparisons().stream());
  }

  private static Unit unitOf(String value, GuardParameters parameters) {
    return parameters.resolve(value).map(Quantity::unit).orElse(GuardParameters.unitOf(value));
  }

  boolean countsJiffies() {
    return !jiffyClocks.isEmpty();
  }

  @Nullable Constraint invariant(int state) {
    return invariants[state];
  }

  @Nullable Transition transition(int state, int event) {
    return transitions.get(state).get(event);
  }

  /** A self-loop leaves the timer alone, unless its event resets a clock on some self-loop. */
  boolean setsTimer(Transition transition, int event) {
    return !transition.edge().isLoop() || resetsOnLoop.get(event);
  }

  private void add(Edge edge, String eventName, int event) {
    var transition =
        new Transition(
            edge,
            table.stateIndex(edge.to()),
            edge.guard().alternatives().stream()
                .map(all -> all.stream().map(this::compile).toList())
                .toList(),
            edge.resets().stream().map(clocks::indexOf).collect(Collectors.toSet()));
    Transition other = transitions.get(table.stateIndex(edge.from())).put(event, transition);
    if (other != null
        && !(other.target == transition.target
            && other.edge.guard().equals(edge.guard())
            && other.resets.equals(transition.resets))) {
      throw fault(
          "has two edges for '%s' in state '%s', but a guard never chooses between edges"
              .formatted(eventName, edge.from()));
    }
    if (edge.isLoop() && !edge.resets().isEmpty()) {
      resetsOnLoop.set(event);
    }
  }

  private @Nullable Constraint compileInvariant(State state) {
    if (state.invariant().isAlways()) {
      return null;
    }
    List<Comparison> all = state.invariant().comparisons();
    Comparison only = all.get(0);
    if (all.size() > 1
        || !clocks.contains(only.subject())
        || (only.operator() != Operator.LESS && only.operator() != Operator.AT_MOST)) {
      throw fault(
          "has the invariant '%s' in state '%s', but an invariant is one upper bound on a clock that some edge resets"
              .formatted(state.invariant(), state.name()));
    }
    return compile(only);
  }

  private Constraint compile(Comparison comparison) {
    if (comparison.operator() == Operator.MATCHES
        || comparison.operator() == Operator.NOT_MATCHES) {
      throw fault("has the guard '" + comparison + "', but guards compare numbers");
    }
    int clock = clocks.indexOf(comparison.subject());
    if (clock < 0 && unitOf(comparison.value(), parameters) != Unit.NONE) {
      throw fault(
          "compares %s with a time, but no edge resets that clock".formatted(comparison.subject()));
    }
    Unit natural =
        clock < 0
            ? Unit.NONE
            : jiffyClocks.contains(comparison.subject()) ? Unit.JIFFIES : Unit.NANOS;
    Quantity bound =
        parameters.resolve(comparison.value()).map(each -> each.inUnitIfNone(natural)).orElse(null);
    long scale = bound != null && bound.unit() == Unit.JIFFIES ? parameters.nanosPerJiffy() : 1;
    return new Constraint(comparison, clock, new Subject(comparison.subject()), bound, scale);
  }

  private InputException fault(String what) {
    return new InputException("the hybrid automaton '" + table.name() + "' " + what);
  }
}

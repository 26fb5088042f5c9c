package lockstep.model.internal.automata;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One generator or specification. It may be nondeterministic or lack an initial state, which the
 * checker reports; but state names are unique and every edge joins two of them.
 *
 * @param enabled false when it is switched off, and so takes no part in the composition
 * @param extraLabels events or groups in the alphabet besides those on edges; an event that is only
 *     here is always refused
 * @param defects what was wrong in the file that it came from; the checker reports each
 */
public record Automaton(
    String name,
    Kind kind,
    boolean enabled,
    String note,
    List<State> states,
    List<Edge> edges,
    List<String> extraLabels,
    List<String> defects) {

  /** Generators say what can happen; the other two restrict it, and differ in name only. */
  public enum Kind {
    GENERATOR,
    SPECIFICATION,
    SUPERVISOR
  }

  public Automaton {
    states = List.copyOf(states);
    edges = List.copyOf(edges);
    extraLabels = List.copyOf(extraLabels);
    defects = List.copyOf(defects);
    Set<String> names = Names.unique("state of " + name, states.stream().map(State::name));
    for (Edge edge : edges) {
      Names.requireKnown("state of " + name, edge.from(), names);
      Names.requireKnown("state of " + name, edge.to(), names);
    }
  }

  public static Automaton of(String name, Kind kind, List<State> states, List<Edge> edges) {
    return new Automaton(name, kind, true, "", states, edges, List.of(), List.of());
  }

  public Optional<State> state(String stateName) {
    return states.stream().filter(state -> state.name().equals(stateName)).findFirst();
  }

  /** The names of events and groups that it uses, in order of first use. */
  public Set<String> labels() {
    Set<String> labels = new LinkedHashSet<>();
    edges.forEach(edge -> labels.addAll(edge.labels()));
    labels.addAll(extraLabels);
    return labels;
  }

  /** Whether it has a guard, a reset or an invariant. */
  public boolean isHybrid() {
    return states.stream().anyMatch(state -> !state.invariant().isAlways())
        || edges.stream().anyMatch(edge -> !edge.guard().isAlways() || !edge.resets().isEmpty());
  }

  public Automaton withName(String value) {
    return new Automaton(value, kind, enabled, note, states, edges, extraLabels, defects);
  }

  public Automaton withKind(Kind value) {
    return new Automaton(name, value, enabled, note, states, edges, extraLabels, defects);
  }

  public Automaton withEnabled(boolean value) {
    return new Automaton(name, kind, value, note, states, edges, extraLabels, defects);
  }

  public Automaton withNote(String value) {
    return new Automaton(name, kind, enabled, value, states, edges, extraLabels, defects);
  }

  public Automaton withGraph(List<State> newStates, List<Edge> newEdges) {
    return new Automaton(name, kind, enabled, note, newStates, newEdges, extraLabels, defects);
  }

  public Automaton withExtraLabels(List<String> value) {
    return new Automaton(name, kind, enabled, note, states, edges, value, defects);
  }

  public Automaton withDefects(List<String> value) {
    return new Automaton(name, kind, enabled, note, states, edges, extraLabels, value);
  }

  public Automaton withoutLayout() {
    return withGraph(
        states.stream().map(state -> state.withPosition(null)).toList(),
        edges.stream().map(edge -> edge.withRoute(Route.AUTOMATIC)).toList());
  }
}

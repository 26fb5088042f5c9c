package lockstep.model.internal.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.State;

/** Says why an automaton is not deterministic, for the formats that demand or declare it. */
public final class Determinism {
  private Determinism() {}

  /** The first choice that the edges leave, given how to resolve their labels to events. */
  public static Optional<String> flaw(
      List<State> states, List<Edge> edges, UnaryOperator<List<String>> events) {
    List<String> initial = states.stream().filter(State::initial).map(State::name).toList();
    if (initial.size() > 1) {
      return Optional.of(
          "both '%s' and '%s' are initial".formatted(initial.get(0), initial.get(1)));
    }
    Map<List<String>, String> targets = new HashMap<>();
    for (Edge edge : edges) {
      for (String event : events.apply(edge.labels())) {
        String other = targets.putIfAbsent(List.of(edge.from(), event), edge.to());
        if (other != null && !other.equals(edge.to())) {
          return Optional.of(
              "'%s' leads from '%s' to both '%s' and '%s'"
                  .formatted(event, edge.from(), other, edge.to()));
        }
      }
    }
    return Optional.empty();
  }
}

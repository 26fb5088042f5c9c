package lockstep.model.testing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;

/**
 * Parallel composition written straight from its definition, on names and with no thought for
 * speed. It shares no code with the tables. A state lists one state name per enabled automaton.
 */
public final class NaiveProduct {
  private final Model model;
  private final List<Automaton> automata;

  public NaiveProduct(Model model) {
    this.model = model;
    this.automata = model.automata().stream().filter(Automaton::enabled).toList();
  }

  public List<Automaton> automata() {
    return automata;
  }

  public List<String> events() {
    return model.events().stream().map(Event::name).toList();
  }

  public Set<List<String>> initialStates() {
    return combine(
        a -> automata.get(a).states().stream().filter(State::initial).map(State::name).toList());
  }

  public boolean isMarked(List<String> state) {
    return IntStream.range(0, automata.size())
        .allMatch(a -> automata.get(a).state(state.get(a)).orElseThrow().marked());
  }

  public boolean inAlphabet(Automaton automaton, String event) {
    return mentions(automaton.extraLabels(), event)
        || automaton.edges().stream().anyMatch(edge -> mentions(edge.labels(), event));
  }

  public Set<List<String>> successors(List<String> state, String event) {
    if (automata.stream().noneMatch(automaton -> inAlphabet(automaton, event))) {
      return Set.of();
    }
    return combine(a -> moves(automata.get(a), state.get(a), event));
  }

  /** The states that any of {@code states} can reach by the event. */
  public Set<List<String>> after(Set<List<String>> states, String event) {
    Set<List<String>> next = new LinkedHashSet<>();
    states.forEach(state -> next.addAll(successors(state, event)));
    return next;
  }

  /** The states that a trace can lead to; none if it is refused. */
  public Set<List<String>> run(List<String> trace) {
    Set<List<String>> states = initialStates();
    for (String event : trace) {
      states = after(states, event);
    }
    return states;
  }

  /** The names of the automata that refuse an event. */
  public List<String> refusers(List<String> state, String event) {
    return IntStream.range(0, automata.size())
        .filter(a -> moves(automata.get(a), state.get(a), event).isEmpty())
        .mapToObj(a -> automata.get(a).name())
        .toList();
  }

  /** Every reachable state, with the length of a shortest trace to it. */
  public Map<List<String>, Integer> reachable() {
    Map<List<String>, Integer> distance = new LinkedHashMap<>();
    initialStates().forEach(state -> distance.put(state, 0));
    Deque<List<String>> queue = new ArrayDeque<>(distance.keySet());
    while (!queue.isEmpty()) {
      List<String> state = queue.remove();
      for (String event : events()) {
        for (List<String> next : successors(state, event)) {
          if (distance.putIfAbsent(next, distance.get(state) + 1) == null) {
            queue.add(next);
          }
        }
      }
    }
    return distance;
  }

  private List<String> moves(Automaton automaton, String from, String event) {
    if (!inAlphabet(automaton, event)) {
      return List.of(from);
    }
    return automaton.edges().stream()
        .filter(edge -> edge.from().equals(from) && mentions(edge.labels(), event))
        .map(Edge::to)
        .toList();
  }

  private boolean mentions(List<String> labels, String event) {
    return labels.contains(event)
        || model.groups().stream()
            .anyMatch(group -> labels.contains(group.name()) && mentions(group.members(), event));
  }

  private Set<List<String>> combine(IntFunction<List<String>> choices) {
    Set<List<String>> states = Set.of(List.of());
    for (int a = 0; a < automata.size(); a++) {
      Set<List<String>> longer = new LinkedHashSet<>();
      for (List<String> prefix : states) {
        for (String choice : choices.apply(a)) {
          longer.add(Stream.concat(prefix.stream(), Stream.of(choice)).toList());
        }
      }
      states = longer;
    }
    return states;
  }
}

package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.automata.State;
import lockstep.model.testing.NaiveProduct;

/** The checker's answers, worked out from their definitions on a {@link NaiveProduct}. */
final class NaiveChecker {
  final NaiveProduct product;
  final Map<List<String>, Integer> distance;
  private final Model model;
  private final Map<List<String>, Set<List<String>>> next = new HashMap<>();

  NaiveChecker(Model model) {
    this.model = model;
    product = new NaiveProduct(model);
    distance = product.reachable();
  }

  long transitions() {
    return distance.keySet().stream()
        .flatMap(state -> product.events().stream().map(e -> product.successors(state, e)))
        .mapToLong(Set::size)
        .sum();
  }

  Set<List<String>> next(List<String> state) {
    return next.computeIfAbsent(
        state,
        from ->
            product.events().stream()
                .flatMap(event -> product.successors(from, event).stream())
                .collect(Collectors.toSet()));
  }

  /** The fewest events from a state to one that passes the test. */
  Optional<Integer> stepsFrom(List<String> start, Predicate<List<String>> test) {
    Set<List<String>> seen = new HashSet<>(Set.of(start));
    List<List<String>> layer = List.of(start);
    for (int steps = 0; !layer.isEmpty(); steps++) {
      if (layer.stream().anyMatch(test)) {
        return Optional.of(steps);
      }
      layer = layer.stream().flatMap(state -> next(state).stream()).filter(seen::add).toList();
    }
    return Optional.empty();
  }

  boolean isBlocking(List<String> state) {
    return stepsFrom(state, product::isMarked).isEmpty();
  }

  Optional<Integer> nearest(Predicate<List<String>> test) {
    return distance.keySet().stream().filter(test).findFirst().map(distance::get);
  }

  boolean refusesUncontrollable(List<String> state, String automaton, String event) {
    List<String> refusers = product.refusers(state, event);
    return !model.event(event).orElseThrow().controllable()
        && refusers.contains(automaton)
        && refusers.stream()
            .noneMatch(a -> model.automaton(a).orElseThrow().kind() == Automaton.Kind.GENERATOR);
  }

  /** One line for each finding that there should be, as {@link #summary} words it. */
  List<String> findings() {
    List<String> lines = new ArrayList<>();
    nearest(this::isBlocking).ifPresent(steps -> lines.add("blocking " + steps));
    for (int a = 0; a < product.automata().size(); a++) {
      addFindings(a, lines);
    }
    for (String event : product.events()) {
      if (nearest(state -> !product.successors(state, event).isEmpty()).isEmpty()) {
        lines.add("dead-event " + event);
      }
    }
    return lines;
  }

  private void addFindings(int a, List<String> lines) {
    Automaton automaton = product.automata().get(a);
    String name = automaton.name();
    var alone = new NaiveProduct(model.withAutomata(List.of(automaton)));
    if (alone.initialStates().size() > 1) {
      lines.add("nondeterminism " + name);
    }
    for (String event : product.events()) {
      nearest(state -> refusesUncontrollable(state, name, event))
          .ifPresent(n -> lines.add("uncontrollable %s %s %d".formatted(name, event, n + 1)));
    }
    for (State own : automaton.states()) {
      List<String> single = List.of(own.name());
      Optional<Integer> steps = nearest(state -> state.get(a).equals(own.name()));
      if (own.forbidden() && steps.isPresent()) {
        lines.add("forbidden %s %s %d".formatted(name, own.name(), steps.get()));
      }
      if (!alone.reachable().containsKey(single) || (steps.isEmpty() && !own.forbidden())) {
        lines.add("unreachable-state " + name + " " + own.name());
      }
      product.events().stream()
          .filter(event -> alone.successors(single, event).size() > 1)
          .forEach(event -> lines.add("nondeterminism " + name + " " + own.name() + " " + event));
    }
  }

  /** What the definitions fix about a finding. */
  static String summary(Finding found) {
    int steps = found.trace() == null ? -1 : found.trace().size();
    String place = found.automaton() + " " + found.state();
    return found.kind().id()
        + " "
        + switch (found.kind()) {
          case DEADLOCK, LIVELOCK -> steps;
          case UNCONTROLLABLE -> found.automaton() + " " + found.event() + " " + steps;
          case FORBIDDEN -> place + " " + steps;
          case UNREACHABLE_STATE -> place;
          case NONDETERMINISM ->
              found.event() == null ? found.automaton() : place + " " + found.event();
          case DEAD_EVENT -> found.event();
          case DEFECT -> found.automaton();
        };
  }
}

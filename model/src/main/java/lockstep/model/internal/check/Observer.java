package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Wording;

/**
 * Makes automata that refuse nothing, and instead go to a forbidden, unmarked state for good where
 * the original would have refused.
 */
final class Observer {
  private static final int MAX_SUBSETS = 200_000;

  private Observer() {}

  /**
   * By the subset construction, in which the empty set is that state. Other events are left out.
   */
  static Automaton of(Tables tables, AutomatonTable automaton, Set<String> events, Budget budget) {
    int[] alphabet =
        Arrays.stream(automaton.alphabet())
            .filter(event -> events.contains(tables.eventName(event)))
            .toArray();
    List<List<Integer>> subsets = new ArrayList<>();
    subsets.add(Arrays.stream(automaton.initialStates()).boxed().toList());
    Map<List<Integer>, String> names = new HashMap<>(Map.of(subsets.get(0), "0"));
    List<State> states = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int number = 0; number < subsets.size(); number++) {
      budget.check(0);
      if (number > automaton.stateCount() + MAX_SUBSETS) {
        throw new LimitException(
            "making %s deterministic adds more than %s"
                .formatted(automaton.name(), Wording.count(MAX_SUBSETS, "state")));
      }
      List<Integer> subset = subsets.get(number);
      String name = Integer.toString(number);
      states.add(
          State.named(name)
              .withInitial(number == 0)
              .withMarked(subset.stream().anyMatch(s -> automaton.state(s).marked()))
              .withForbidden(subset.isEmpty()));
      Map<String, List<String>> labels = new LinkedHashMap<>();
      for (int event : alphabet) {
        String target =
            names.computeIfAbsent(
                after(automaton, subset, event),
                added -> {
                  subsets.add(added);
                  return Integer.toString(subsets.size() - 1);
                });
        labels.computeIfAbsent(target, unused -> new ArrayList<>()).add(tables.eventName(event));
      }
      labels.forEach((target, on) -> edges.add(Edge.of(name, target, on)));
    }
    return Automaton.of(automaton.name(), Automaton.Kind.SPECIFICATION, states, edges);
  }

  private static List<Integer> after(AutomatonTable automaton, List<Integer> subset, int event) {
    SortedSet<Integer> targets = new TreeSet<>();
    for (int state : subset) {
      for (int target : automaton.targets(state, event)) {
        targets.add(target);
      }
    }
    return List.copyOf(targets);
  }

  /** The observer of an automaton that always refuses these events. */
  static Automaton refusing(List<String> events) {
    return Automaton.of(
        "refusing",
        Automaton.Kind.SPECIFICATION,
        List.of(
            State.named("0").withInitial(true).withMarked(true),
            State.named("1").withForbidden(true)),
        List.of(Edge.of("0", "1", events), Edge.of("1", "1", events)));
  }
}

package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.check.search.Goal;
import lockstep.model.internal.check.search.Inquiry;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;
import org.jspecify.annotations.Nullable;

/**
 * What one model does beyond another: a shortest trace, and a shortest marked one. Each automaton
 * of the other model becomes an observer that runs beside the first and notes when it would have
 * refused. Automata that both have need none, which makes an edit cheap to compare.
 */
record Excess(@Nullable List<String> trace, @Nullable List<String> markedTrace) {
  static Excess of(Tables own, Tables other, Engine engine, Budget budget) {
    Set<String> events = usedEvents(own);
    List<Automaton> observers = new ArrayList<>();
    for (AutomatonTable automaton : other.automata()) {
      if (!hasTwin(own, other, automaton)) {
        observers.add(Observer.of(other, automaton, events, budget));
      }
    }
    Set<String> unknown = new LinkedHashSet<>(events);
    unknown.removeAll(usedEvents(other));
    if (!unknown.isEmpty()) {
      observers.add(Observer.refusing(List.copyOf(unknown)));
    }
    if (observers.isEmpty()) {
      return new Excess(null, null);
    }
    return search(beside(own, observers), own.automata().size(), engine, budget);
  }

  private static Excess search(Tables joint, int firstObserver, Engine engine, Budget budget) {
    Goal marked = Goal.marked(joint, a -> a < firstObserver);
    List<Goal> refused = new ArrayList<>();
    List<Goal> unmarked = new ArrayList<>();
    for (int a = firstObserver; a < joint.automata().size(); a++) {
      AutomatonTable observer = joint.automaton(a);
      refused.add(Goal.ANYWHERE.and(joint, a, s -> observer.state(s).forbidden()));
      unmarked.add(marked.and(joint, a, s -> !observer.state(s).marked()));
    }
    // One search settles the common case that there is neither.
    List<Goal> either = Stream.concat(refused.stream(), unmarked.stream()).toList();
    Inquiry any = Inquiry.nearest(joint, either).withoutRuns();
    if (!Search.run(any, engine, budget).requireComplete().meetsAny()) {
      return new Excess(null, null);
    }
    return new Excess(
        nearest(joint, refused, engine, budget), nearest(joint, unmarked, engine, budget));
  }

  private static @Nullable List<String> nearest(
      Tables joint, List<Goal> goals, Engine engine, Budget budget) {
    return Search.nearest(Inquiry.nearest(joint, goals), engine, budget)
        .map(run -> run.trace(joint))
        .orElse(null);
  }

  private static Tables beside(Tables own, List<Automaton> observers) {
    List<Automaton> all = new ArrayList<>();
    Stream.concat(own.model().enabledAutomata().stream(), observers.stream())
        .forEach(automaton -> all.add(automaton.withName("A" + all.size())));
    return Tables.of(own.model().withAutomata(all));
  }

  private static Set<String> usedEvents(Tables tables) {
    return IntStream.range(0, tables.eventCount())
        .filter(event -> tables.participants(event).length > 0)
        .mapToObj(tables::eventName)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static boolean hasTwin(Tables own, Tables other, AutomatonTable automaton) {
    int namesake = own.automatonIndex(automaton.name());
    return namesake >= 0
        && behaviour(own, own.automaton(namesake)).equals(behaviour(other, automaton));
  }

  /** All that bears on an automaton's traces, by name. */
  private static Set<List<?>> behaviour(Tables tables, AutomatonTable automaton) {
    Set<List<?>> facts = new HashSet<>();
    for (int event : automaton.alphabet()) {
      facts.add(List.of(tables.eventName(event)));
    }
    for (int s = 0; s < automaton.stateCount(); s++) {
      State state = automaton.state(s);
      facts.add(List.of(state.name(), state.initial(), state.marked()));
      int[] events = automaton.transitionEvents(s);
      for (int i = 0; i < events.length; i++) {
        String target = automaton.stateName(automaton.transitionTargets(s)[i]);
        facts.add(List.of(state.name(), tables.eventName(events[i]), target));
      }
    }
    return facts;
  }
}

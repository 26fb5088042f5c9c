package lockstep.model.internal.format.wmod;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Event;
import lockstep.model.internal.format.wmod.EventSplitter.Party;
import lockstep.model.internal.format.wmod.GuardedAutomaton.Formula;
import lockstep.model.internal.support.InputException;

/**
 * Decides what each automaton brings to the split of an event, so that the result is uncontrollable
 * exactly where the plants allow the event and the whole system does not.
 */
final class Parties {
  private final Event event;
  private final Map<String, Variable> variables;
  private final List<Set<Formula>> everyones;

  /** {@code everyones} has, for each automaton, its formulas for the event. */
  Parties(Event event, Map<String, Variable> variables, Collection<Set<Formula>> everyones) {
    this.event = event;
    this.variables = variables;
    this.everyones = List.copyOf(everyones);
  }

  /** The party of the automaton whose formulas are at {@code position}. */
  Party of(GuardedAutomaton guarded, int position) {
    Automaton automaton = guarded.automaton();
    List<Formula> formulas = new ArrayList<>(everyones.get(position));
    if (automaton.enabled()
        && (automaton.kind() == Automaton.Kind.GENERATOR || event.controllable())) {
      return new Party(formulas, false);
    }
    if (formulas.stream().allMatch(formula -> formula.writes().isEmpty())) {
      return new Party(formulas, true);
    }
    if (!automaton.enabled()) {
      throw guarded
          .element()
          .error(
              "the property '%s' changes a variable on '%s', which is not supported"
                  .formatted(automaton.name(), event.name()));
    }
    // The variables, being generators, offer every case to this specification. That is right only
    // if its state has no say in how they change. One more case is for where none of its edges fit.
    formulas.removeIf(formula -> formula.term().fails());
    List<Map<String, Term>> actions =
        formulas.stream().map(formula -> actions(formula, guarded)).toList();
    if (Set.copyOf(actions).size() > 1 && !isAlikeInEveryState(guarded)) {
      throw unsupported(guarded, "the change depends on its state");
    }
    actions.forEach(each -> requireNoRival(each, position, guarded));
    List<Term> noneFits =
        IntStream.range(0, formulas.size())
            .mapToObj(i -> Operator.FAILS.of(List.of(fits(formulas.get(i), actions.get(i)))))
            .toList();
    formulas.add(new Formula(Operator.AND.of(noneFits), Set.of()));
    return new Party(formulas, false);
  }

  private Map<String, Term> actions(Formula formula, GuardedAutomaton guarded) {
    Map<String, Term> actions = new TreeMap<>();
    for (String variable : new TreeSet<>(formula.writes())) {
      actions.put(
          variable,
          demanded(formula, variable)
              .orElseThrow(
                  () ->
                      unsupported(guarded, "it leaves the next value of '" + variable + "' open")));
    }
    return actions;
  }

  private static Optional<Term> demanded(Formula formula, String variable) {
    return formula.term().demands(new Term.Read(variable, true));
  }

  private boolean isAlikeInEveryState(GuardedAutomaton guarded) {
    Map<String, Set<Formula>> byState = new HashMap<>();
    List<Edge> edges = guarded.automaton().edges();
    for (int i = 0; i < edges.size(); i++) {
      if (edges.get(i).labels().contains(event.name())) {
        byState
            .computeIfAbsent(edges.get(i).from(), unused -> new HashSet<>())
            .add(guarded.formulas().get(i));
      }
    }
    return Set.copyOf(byState.values()).size() == 1;
  }

  private void requireNoRival(Map<String, Term> actions, int position, GuardedAutomaton guarded) {
    for (int other = 0; other < everyones.size(); other++) {
      for (Formula rival : other == position ? Set.<Formula>of() : everyones.get(other)) {
        actions.forEach(
            (variable, value) -> {
              if (rival.writes().contains(variable)
                  && !demanded(rival, variable).equals(Optional.of(value))) {
                throw unsupported(
                    guarded, "another automaton changes '" + variable + "' differently");
              }
            });
      }
    }
  }

  /** Where an edge can be taken, said of the values before the event. */
  private Term fits(Formula formula, Map<String, Term> actions) {
    Term term = formula.term();
    List<Term> all = new ArrayList<>();
    for (var action : actions.entrySet()) {
      term = term.with(new Term.Read(action.getKey(), true), action.getValue());
      all.add(Objects.requireNonNull(variables.get(action.getKey())).admits(action.getValue()));
    }
    all.add(term);
    return Operator.AND.of(all);
  }

  private InputException unsupported(GuardedAutomaton guarded, String reason) {
    return guarded
        .element()
        .error(
            "the specification '%s' changes a variable on the uncontrollable event '%s' and %s, which is not supported; move the action to a plant"
                .formatted(guarded.automaton().name(), event.name(), reason));
  }
}

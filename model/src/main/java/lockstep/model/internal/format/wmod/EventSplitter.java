package lockstep.model.internal.format.wmod;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockstep.model.internal.format.wmod.GuardedAutomaton.Formula;
import lockstep.model.internal.support.LimitException;

/**
 * Splits one event into cases. In each case every variable moves on its own, and every guard is
 * simply true or false, so plain automata that synchronise on the cases do what the guards say.
 *
 * <p>It takes the variables in turn, tries each change of value, and keeps together the changes
 * that leave the same formulas to satisfy. So the work follows the number of cases, not of
 * valuations.
 */
final class EventSplitter {
  private static final int MAX_VARIABLES = 500;

  /** A variable's value before and after the event. */
  record Change(Term from, Term to) {}

  /**
   * One case of the event.
   *
   * @param changes what it allows of each variable that it tests or changes
   * @param satisfied for each party, the formulas that hold
   */
  record Case(Map<String, List<Change>> changes, List<Set<Formula>> satisfied) {}

  /**
   * An automaton that has the event on its edges.
   *
   * @param mayRefuse true to keep the cases that it refuses, as the check of controllability needs
   */
  record Party(List<Formula> formulas, boolean mayRefuse) {}

  private final List<Party> parties;
  private final Map<String, Variable> variables;
  private final Budget budget;
  private final Element cause;
  private final List<Case> cases = new ArrayList<>();

  private EventSplitter(
      List<Party> parties, Map<String, Variable> variables, Budget budget, Element cause) {
    this.parties = parties;
    this.variables = variables;
    this.budget = budget;
    this.cause = cause;
  }

  static List<Case> split(
      List<Party> parties, Map<String, Variable> variables, Budget budget, Element cause) {
    var splitter = new EventSplitter(parties, variables, budget, cause);
    splitter.choices().forEach(splitter::splitChoice);
    return splitter.cases;
  }

  /**
   * A variable keeps its value unless one of the edges taken writes it. So the edges that write
   * different variables are taken apart: a choice has, for each party, formulas that write the
   * same.
   */
  private List<List<List<Formula>>> choices() {
    List<List<List<Formula>>> choices = List.of(List.of());
    for (Party party : parties) {
      var kinds =
          party.formulas().stream()
              .collect(
                  Collectors.groupingBy(Formula::writes, LinkedHashMap::new, Collectors.toList()))
              .values();
      budget.spend((long) choices.size() * kinds.size() * parties.size(), cause);
      choices =
          choices.stream()
              .flatMap(
                  start ->
                      kinds.stream()
                          .map(kind -> Stream.concat(start.stream(), Stream.of(kind)).toList()))
              .toList();
    }
    return choices;
  }

  private void splitChoice(List<List<Formula>> choice) {
    Set<String> written = new HashSet<>();
    Set<String> order = new LinkedHashSet<>();
    for (Formula formula : choice.stream().flatMap(List::stream).toList()) {
      written.addAll(formula.writes());
      formula.term().reads().forEach(read -> order.add(read.variable()));
    }
    if (order.size() > MAX_VARIABLES) {
      throw new LimitException(
          cause.place()
              + ": one event depends on more than the limit of "
              + MAX_VARIABLES
              + " variables");
    }
    List<List<Term>> terms =
        choice.stream().map(formulas -> formulas.stream().map(Formula::term).toList()).toList();
    if (isPossible(terms)) {
      descend(choice, written, List.copyOf(order), terms, new LinkedHashMap<>());
    }
  }

  private void descend(
      List<List<Formula>> choice,
      Set<String> written,
      List<String> pending,
      List<List<Term>> terms,
      Map<String, List<Change>> decided) {
    if (pending.isEmpty()) {
      budget.spend(20L + decided.values().stream().mapToInt(List::size).sum(), cause);
      cases.add(new Case(new LinkedHashMap<>(decided), satisfied(choice, terms)));
      return;
    }
    Variable variable = Objects.requireNonNull(variables.get(pending.get(0)));
    boolean isWritten = written.contains(variable.name());
    changesByRest(variable, isWritten, terms)
        .forEach(
            (rest, changes) -> {
              if (isWritten || changes.size() < variable.values().size()) {
                decided.put(variable.name(), changes);
              }
              descend(choice, written, pending.subList(1, pending.size()), rest, decided);
              decided.remove(variable.name());
            });
  }

  /** The possible changes of a variable, by what they leave of the formulas. */
  private Map<List<List<Term>>, List<Change>> changesByRest(
      Variable variable, boolean written, List<List<Term>> terms) {
    var now = new Term.Read(variable.name(), false);
    var next = new Term.Read(variable.name(), true);
    int cost = 1 + terms.stream().flatMap(List::stream).mapToInt(Term::size).sum() / 10;
    Map<List<List<Term>>, List<Change>> byRest = new LinkedHashMap<>();
    for (Term from : variable.values()) {
      budget.spend(cost, cause);
      List<List<Term>> before = with(terms, now, from);
      if (!isPossible(before)) {
        continue;
      }
      for (Term to : written ? candidates(variable, next, before) : List.of(from)) {
        budget.spend(cost, cause);
        List<List<Term>> after = with(before, next, to);
        if (isPossible(after)) {
          byRest.computeIfAbsent(after, unused -> new ArrayList<>()).add(new Change(from, to));
        }
      }
    }
    return byRest;
  }

  /** The next values worth trying: those that some party's formulas all spell out, or else all. */
  private Collection<Term> candidates(Variable variable, Term.Read next, List<List<Term>> terms) {
    for (int party = 0; party < terms.size(); party++) {
      List<Optional<Term>> demanded =
          terms.get(party).stream()
              .filter(term -> !term.fails())
              .map(term -> term.demands(next).filter(Term::isConstant))
              .toList();
      if (!parties.get(party).mayRefuse() && demanded.stream().allMatch(Optional::isPresent)) {
        return demanded.stream()
            .flatMap(Optional::stream)
            .distinct()
            .filter(variable.values()::contains)
            .toList();
      }
    }
    return variable.values();
  }

  private static List<List<Term>> with(List<List<Term>> terms, Term.Read read, Term value) {
    return terms.stream()
        .map(
            party ->
                party.stream()
                    .map(term -> term.with(read, value))
                    .map(term -> term.fails() ? Term.Whole.FALSE : term)
                    .toList())
        .toList();
  }

  private boolean isPossible(List<List<Term>> terms) {
    return IntStream.range(0, terms.size())
        .allMatch(
            party ->
                parties.get(party).mayRefuse() || !terms.get(party).stream().allMatch(Term::fails));
  }

  private static List<Set<Formula>> satisfied(
      List<List<Formula>> choice, List<List<Term>> outcomes) {
    return IntStream.range(0, choice.size())
        .mapToObj(
            party ->
                IntStream.range(0, choice.get(party).size())
                    .filter(i -> outcomes.get(party).get(i).holds())
                    .mapToObj(choice.get(party)::get)
                    .collect(Collectors.toSet()))
        .toList();
  }
}

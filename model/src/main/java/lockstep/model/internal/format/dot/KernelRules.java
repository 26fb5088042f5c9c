package lockstep.model.internal.format.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import lockstep.model.internal.automata.Automaton;
import lockstep.model.internal.automata.Comparison;
import lockstep.model.internal.automata.Edge;
import lockstep.model.internal.automata.Labels;
import lockstep.model.internal.automata.State;
import lockstep.model.internal.format.Determinism;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.Wording;

/** Refuses an automaton that the kernel's tools would read as a different one, or not at all. */
final class KernelRules {
  private static final Pattern VARIABLE = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern VALUE =
      Pattern.compile("\\d+(ns|us|ms|s|j)?|([A-Z_]+|[a-z_]+)(\\(\\))?");
  private static final int NAMES_SHOWN = 5;

  private final Automaton automaton;

  private KernelRules(Automaton automaton) {
    this.automaton = automaton;
  }

  static void check(Automaton automaton, Labels labels) {
    var rules = new KernelRules(automaton);
    rules.checkGraph(labels);
    if (automaton.isHybrid()) {
      automaton.states().forEach(rules::checkInvariant);
      rules.checkConstraints(labels);
    }
  }

  private void checkGraph(Labels labels) {
    if (automaton.states().stream().noneMatch(State::initial)) {
      throw refusal("it has no initial state");
    }
    if (automaton.states().stream().noneMatch(State::marked)) {
      throw refusal("it has no marked state, and the kernel's tools would mark the initial one");
    }
    Optional<String> flaw = Determinism.flaw(automaton.states(), automaton.edges(), labels::events);
    if (flaw.isPresent()) {
      throw refusal(
          "it is nondeterministic ("
              + flaw.get()
              + "), and the kernel's tools would keep just one choice");
    }
    List<String> blocked = labels.blocked(automaton);
    if (!blocked.isEmpty()) {
      List<String> shown =
          new ArrayList<>(
              blocked.stream().limit(NAMES_SHOWN).map(name -> "'" + name + "'").toList());
      if (blocked.size() > NAMES_SHOWN) {
        shown.add(blocked.size() - NAMES_SHOWN + " more");
      }
      throw refusal(
          "it always refuses "
              + Wording.list(shown)
              + ", and in DOT an event exists only on an edge, so a monitor would ignore what is blocked");
    }
  }

  private void checkInvariant(State state) {
    List<Comparison> comparisons = state.invariant().comparisons();
    Set<Comparison.Operator> bounds = Set.of(Comparison.Operator.LESS, Comparison.Operator.AT_MOST);
    if (comparisons.size() > 1
        || !comparisons.stream().allMatch(each -> bounds.contains(each.operator()))) {
      throw refusal(
          "the invariant of '"
              + state.name()
              + "' is not one comparison with < or <=, as rvgen demands");
    }
    comparisons.forEach(this::checkComparison);
  }

  private void checkConstraints(Labels labels) {
    Map<List<String>, DotLabels.Constraint> seen = new HashMap<>();
    for (Edge edge : automaton.edges()) {
      edge.guard().comparisons().forEach(this::checkComparison);
      if (edge.resets().size() > 1
          || !edge.resets().stream().allMatch(VARIABLE.asMatchPredicate())) {
        throw refusal(
            "an edge from '%s' resets %s, and rvgen allows one reset of a C identifier"
                .formatted(edge.from(), Wording.list(edge.resets())));
      }
      var constraint = new DotLabels.Constraint(edge.guard(), edge.resets());
      for (String event : labels.events(edge.labels())) {
        if (!seen.computeIfAbsent(List.of(edge.from(), event), unused -> constraint)
            .equals(constraint)) {
          throw refusal(
              "'%s' leaves '%s' on two edges with different guards or resets"
                  .formatted(event, edge.from()));
        }
      }
    }
  }

  private void checkComparison(Comparison comparison) {
    if (!VARIABLE.matcher(comparison.subject()).matches()
        || !VALUE.matcher(comparison.value()).matches()
        || comparison.operator().symbol().contains("~")) {
      throw refusal(
          "rvgen cannot read '"
              + comparison
              + "'; it compares a variable with a whole number, which may have a unit, or with a name of all capitals or all small letters");
    }
  }

  private InputException refusal(String reason) {
    return new InputException(
        "the kernel's DOT cannot say what '" + automaton.name() + "' does: " + reason);
  }
}

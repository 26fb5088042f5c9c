package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lockstep.model.internal.check.Finding.Kind;
import lockstep.model.internal.check.search.Answers;
import lockstep.model.internal.check.search.Goal;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;

/** What must not be reached: forbidden states, and refusals of uncontrollable events. */
final class Hazards {
  /** An automaton's forbidden states past this many share one trace, to the nearest of them. */
  private static final int TRACED_FORBIDDEN = 50;

  /** A goal about one automaton; {@code event} is what it refuses there, or -1 if forbidden. */
  private record Hazard(Goal goal, int automaton, int event) {}

  private final Tables tables;
  private final List<Hazard> hazards = new ArrayList<>();

  Hazards(Tables tables) {
    this.tables = tables;
    for (int event = 0; event < tables.eventCount(); event++) {
      if (!tables.event(event).controllable()) {
        addRefusals(event);
      }
    }
    for (int a = 0; a < tables.automata().size(); a++) {
      addForbidden(a);
    }
    hazards.removeIf(hazard -> hazard.goal().isImpossible());
  }

  private void addRefusals(int event) {
    Goal possible = Goal.allowing(tables, event, a -> tables.automaton(a).isGenerator());
    for (int a : tables.participants(event)) {
      if (!tables.automaton(a).isGenerator()) {
        hazards.add(new Hazard(possible.andRefusing(tables, a, event), a, event));
      }
    }
  }

  private void addForbidden(int a) {
    AutomatonTable automaton = tables.automaton(a);
    IntPredicate forbidden = s -> automaton.state(s).forbidden();
    int[] states = IntStream.range(0, automaton.stateCount()).filter(forbidden).toArray();
    if (states.length > TRACED_FORBIDDEN) {
      hazards.add(new Hazard(Goal.ANYWHERE.and(tables, a, forbidden), a, -1));
      return;
    }
    for (int state : states) {
      hazards.add(new Hazard(Goal.ANYWHERE.and(tables, a, s -> s == state), a, -1));
    }
  }

  /** To be the first goals of the inquiry. */
  List<Goal> goals() {
    return hazards.stream().map(Hazard::goal).toList();
  }

  /** Those with the shortest traces first. */
  List<Finding> findings(Answers answers) {
    List<Finding> findings = new ArrayList<>();
    List<Finding> untraced = new ArrayList<>();
    answers
        .runs()
        .forEach(
            (number, run) -> {
              Hazard hazard = hazards.get(number);
              int a = hazard.automaton();
              int state = run.end().get(a);
              findings.add(describe(hazard, state).after(run, tables));
              if (hazard.event() < 0) {
                Objects.requireNonNull(hazard.goal().allowed().get(a)).stream()
                    .filter(other -> other != state && answers.reaches(a, other))
                    .forEach(other -> untraced.add(describe(hazard, other)));
              }
            });
    findings.sort(Comparator.comparing(found -> Objects.requireNonNull(found.trace()).size()));
    findings.addAll(untraced);
    return findings;
  }

  private Finding describe(Hazard hazard, int stateNumber) {
    String automaton = tables.automaton(hazard.automaton()).name();
    String state = tables.automaton(hazard.automaton()).stateName(stateNumber);
    if (hazard.event() < 0) {
      String message = automaton + " can reach its forbidden state " + state + ".";
      return Finding.of(Kind.FORBIDDEN, automaton, state, null, message);
    }
    String event = tables.eventName(hazard.event());
    String message =
        "%s refuses the uncontrollable event %s in state %s, when no generator rules it out."
            .formatted(automaton, event, state);
    return Finding.of(Kind.UNCONTROLLABLE, automaton, state, event, message);
  }
}

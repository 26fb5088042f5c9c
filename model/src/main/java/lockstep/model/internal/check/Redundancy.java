package lockstep.model.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lockstep.model.internal.check.search.Answers;
import lockstep.model.internal.check.search.Goal;
import lockstep.model.internal.product.AutomatonTable;
import lockstep.model.internal.product.Tables;

/**
 * Finds specifications that could be left out with no change to the traces, the marked traces or
 * the verdict on forbidden states. One is needed if somewhere it alone refuses an event, or alone
 * is unmarked, so the search of the whole model settles it for all of them at once.
 */
final class Redundancy {
  /** The goals, from {@code first} up to {@code end}, that would each show it to be needed. */
  private record Candidate(String name, int first, int end) {}

  private final List<Candidate> candidates = new ArrayList<>();

  /** Appends its goals to those of the inquiry. */
  Redundancy(Tables tables, List<Goal> goals) {
    for (int a = 0; a < tables.automata().size(); a++) {
      if (!tables.automaton(a).isGenerator()) {
        int first = goals.size();
        evidence(tables, a).stream().filter(goal -> !goal.isImpossible()).forEach(goals::add);
        candidates.add(new Candidate(tables.automaton(a).name(), first, goals.size()));
      }
    }
  }

  private static List<Goal> evidence(Tables tables, int a) {
    AutomatonTable automaton = tables.automaton(a);
    IntPredicate others = other -> other != a;
    List<Goal> goals = new ArrayList<>();
    for (int event : automaton.alphabet()) {
      // An event that is in no other alphabet would vanish with it.
      goals.add(
          tables.participants(event).length == 1
              ? Goal.allowing(tables, event, all -> true)
              : Goal.allowing(tables, event, others).andRefusing(tables, a, event));
    }
    goals.add(Goal.marked(tables, others).and(tables, a, s -> !automaton.state(s).marked()));
    goals.add(Goal.ANYWHERE.and(tables, a, s -> automaton.state(s).forbidden()));
    return goals;
  }

  List<String> names(Answers answers) {
    if (answers.states().signum() == 0) {
      return List.of();
    }
    return candidates.stream()
        .filter(each -> IntStream.range(each.first(), each.end()).noneMatch(answers::meets))
        .map(Candidate::name)
        .toList();
  }
}

package lockstep.model.internal.check.symbolic;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import lockstep.model.internal.check.search.Answers;
import lockstep.model.internal.check.search.Budget;
import lockstep.model.internal.check.search.Goal;
import lockstep.model.internal.check.search.Inquiry;
import lockstep.model.internal.check.search.Run;
import lockstep.model.internal.product.Tables;
import lockstep.model.internal.support.LimitException;

/**
 * Answers by fixed points on decision diagrams, and goes breadth first only to find the runs. It
 * recurses once or twice per automaton, so give it a deep stack.
 */
public final class SymbolicEngine {
  private final Inquiry inquiry;
  private final Tables tables;
  private final Answers answers;
  private final Diagrams diagrams;
  private final Forest forest;

  private SymbolicEngine(Inquiry inquiry, Budget budget, Answers answers) {
    this.inquiry = inquiry;
    this.answers = answers;
    tables = inquiry.tables();
    diagrams = new Diagrams(tables, budget);
    forest = diagrams.forest();
  }

  /** Fills in the answers, or as many as it has when it throws {@link LimitException}. */
  public static void search(Inquiry inquiry, Budget budget, Answers answers) {
    new SymbolicEngine(inquiry, budget, answers).search();
  }

  private void search() {
    int start = diagrams.combinations(inquiry.starts(), diagrams.levels());
    if (start == Forest.EMPTY) {
      answers.count(BigInteger.ZERO, BigInteger.ZERO);
      return;
    }
    int reachable = reach(start);
    var census = new Census(forest, reachable);
    var layers = new Layers(diagrams, start);
    if (inquiry.whole()) {
      count(census);
    }
    meetGoals(reachable, census, layers);
    if (inquiry.whole()) {
      findBlocking(reachable, layers);
    }
  }

  /** What the lower levels reach by themselves is a lower bound, should the whole not fit. */
  private int reach(int start) {
    for (int gap = diagrams.levels() / 2; gap > 0; gap /= 2) {
      int lower = diagrams.combinations(inquiry.starts(), diagrams.levels() - gap);
      answers.sawAtLeast(new Census(forest, diagrams.forward().closure(lower)).states());
    }
    return diagrams.forward().closure(start);
  }

  private void count(Census census) {
    for (int a = 0; a < diagrams.levels(); a++) {
      for (int state : census.localStates(diagrams.levelOf(a)).stream().toArray()) {
        answers.reach(a, state);
      }
    }
    BigInteger transitions = BigInteger.ZERO;
    for (Map.Entry<Integer, Relation> event : diagrams.events().entrySet()) {
      BigInteger own = census.pairs(event.getValue());
      if (own.signum() > 0) {
        answers.occur(event.getKey());
      }
      transitions = transitions.add(own);
    }
    answers.count(census.states(), transitions);
  }

  private void meetGoals(int reachable, Census census, Layers layers) {
    Map<Integer, Integer> wanted = new TreeMap<>();
    for (int goal = 0; goal < inquiry.goals().size(); goal++) {
      Relation filter = diagrams.filter(inquiry.goals().get(goal));
      if (census.pairs(filter).signum() == 0) {
        continue;
      }
      if (goal < inquiry.traced()) {
        wanted.put(goal, diagrams.forward().image(filter, reachable));
      } else {
        answers.meet(goal);
      }
    }
    if (!inquiry.whole() && !wanted.isEmpty()) {
      int nearest = layers.distanceTo(wanted.values().stream().reduce(Forest.EMPTY, forest::union));
      wanted.values().removeIf(set -> !layers.meets(nearest, set));
    }
    wanted.forEach((goal, set) -> answers.meet(goal, layers.runTo(set)));
  }

  private void findBlocking(int reachable, Layers layers) {
    int marked = diagrams.meeting(Goal.marked(tables, a -> true), reachable);
    int blocking = forest.difference(reachable, diagrams.backward().closure(marked, reachable));
    if (blocking != Forest.EMPTY) {
      Run run = layers.runTo(blocking);
      answers.block(run, canStop(run.endState()));
    }
  }

  private boolean canStop(int[] state) {
    int stuck = diagrams.forward().closure(diagrams.only(state));
    for (int event : diagrams.events().keySet()) {
      int alive = diagrams.meeting(Goal.allowing(tables, event, a -> true), stuck);
      stuck = forest.difference(stuck, alive);
    }
    return stuck != Forest.EMPTY;
  }
}

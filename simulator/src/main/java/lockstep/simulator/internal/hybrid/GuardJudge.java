package lockstep.simulator.internal.hybrid;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lockstep.model.internal.support.Wording;
import lockstep.simulator.internal.binding.Subject;
import lockstep.simulator.internal.hybrid.HybridAutomaton.Transition;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/** Decides guards on the lines of one replay, and notes what it could not decide. */
final class GuardJudge {
  /** The reset time of a clock that has not been reset yet. */
  static final long UNSET = Long.MIN_VALUE;

  /** A time, or a reset time, that the trace does not give. */
  static final long NO_TIME = Long.MIN_VALUE + 1;

  private static final String UNTIMED = "the trace has no timestamps in a known unit";

  private final GuardParameters parameters;
  private final Set<String> obstacles = new LinkedHashSet<>();

  GuardJudge(GuardParameters parameters) {
    this.parameters = parameters;
  }

  static long timeOf(TraceLine line) {
    return line.nanos() == TraceLine.ABSENT || line.hasCounterClock() ? NO_TIME : line.nanos();
  }

  /** Why some guard or invariant was let pass undecided. */
  Set<String> obstacles() {
    return obstacles;
  }

  /** Why the guard fails, given when each clock was reset; null if it may hold. */
  @Nullable String objection(Transition transition, long[] resets, TraceLine line) {
    List<List<Constraint>> guard = transition.guard();
    if (transition.edge().guard().isAlways()
        || guard.stream()
            .flatMap(List::stream)
            .anyMatch(each -> each.isClock() && resets[each.clock()] == UNSET)) {
      return null;
    }
    Set<String> doubts = new LinkedHashSet<>();
    Set<String> facts = new LinkedHashSet<>();
    for (List<Constraint> all : guard) {
      List<String> undecided = new ArrayList<>();
      boolean fails = false;
      for (Constraint each : all) {
        Quantity value = value(each, resets, line);
        if (value == null || each.bound() == null) {
          undecided.add(obstacle(each));
        } else if (!each.holdsFor(value.amount())) {
          fails = true;
          facts.add(each.source().subject() + " is " + value);
        }
      }
      if (!fails && undecided.isEmpty()) {
        return null;
      }
      if (!fails) {
        doubts.addAll(undecided);
      }
    }
    obstacles.addAll(doubts);
    return doubts.isEmpty()
        ? "the guard " + transition.edge().guard() + " does not hold: " + Wording.list(facts)
        : null;
  }

  /** Whether an invariant can be timed from this moment. If not, that is noted. */
  boolean canTime(Constraint invariant, long since) {
    boolean can = invariant.bound() != null && since != NO_TIME;
    if (!can) {
      obstacles.add(obstacle(invariant));
    }
    return can;
  }

  private @Nullable Quantity value(Constraint constraint, long[] resets, TraceLine line) {
    if (constraint.isClock()) {
      long now = timeOf(line);
      long since = resets[constraint.clock()];
      return now == NO_TIME || since == NO_TIME ? null : constraint.reading(now - since);
    }
    long number = constraint.subject().number(line);
    return number != Subject.NO_NUMBER
        ? new Quantity(number, Quantity.Unit.NONE)
        : parameters.given(constraint.source().subject()).orElse(null);
  }

  private static String obstacle(Constraint constraint) {
    if (constraint.bound() == null) {
      String name = GuardParameters.bare(constraint.source().value());
      return "%1$s has no value (give it one with --param %1$s=N)".formatted(name);
    }
    return constraint.isClock()
        ? UNTIMED
        : "a line does not show %1$s (fix its value with --param %1$s=N)"
            .formatted(constraint.source().subject());
  }
}

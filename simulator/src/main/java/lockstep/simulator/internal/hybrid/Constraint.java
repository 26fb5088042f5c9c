package lockstep.simulator.internal.hybrid;

import java.util.Objects;
import lockstep.model.internal.automata.Comparison;
import lockstep.simulator.internal.binding.Subject;
import lockstep.simulator.internal.hybrid.Quantity.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One comparison of a guard or an invariant, ready to try.
 *
 * @param clock its subject's place among the automaton's clocks, or -1 if that is read from lines
 * @param bound null if the value is a name that has been given none
 * @param scale the nanoseconds in one unit of a clock's bound
 */
record Constraint(
    Comparison source, int clock, Subject subject, @Nullable Quantity bound, long scale) {

  boolean isClock() {
    return clock >= 0;
  }

  /** A clock's reading in the unit of the bound. */
  Quantity reading(long elapsedNanos) {
    return new Quantity(
        Math.max(0, elapsedNanos) / scale, bound == null ? Unit.NANOS : bound.unit());
  }

  boolean holdsFor(long value) {
    long limit = Objects.requireNonNull(bound).amount();
    return switch (source.operator()) {
      case EQUAL -> value == limit;
      case NOT_EQUAL -> value != limit;
      case LESS -> value < limit;
      case AT_MOST -> value <= limit;
      case GREATER -> value > limit;
      case AT_LEAST -> value >= limit;
      case MATCHES, NOT_MATCHES -> throw new IllegalStateException(source.toString());
    };
  }

  /**
   * The last time at which an invariant holds for a clock that was reset at {@code since}. Whatever
   * the operator, the kernel lets a nanosecond clock reach its bound, and a jiffy clock not.
   */
  long lastValidTime(long since) {
    Quantity limit = Objects.requireNonNull(bound);
    long span = Quantity.times(limit.amount(), scale) - (limit.unit() == Unit.JIFFIES ? 1 : 0);
    return span > Long.MAX_VALUE - since ? Long.MAX_VALUE : since + span;
  }
}

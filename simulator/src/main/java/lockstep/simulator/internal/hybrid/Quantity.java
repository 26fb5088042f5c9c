package lockstep.simulator.internal.hybrid;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockstep.model.internal.support.Wording;

/** A value in a guard or an invariant: a plain number, nanoseconds or jiffies. */
record Quantity(long amount, Unit unit) {
  private static final Pattern LITERAL = Pattern.compile("(\\d{1,40})\\s*(ns|us|ms|s|j)?");

  enum Unit {
    NONE,
    NANOS,
    JIFFIES
  }

  /** Reads 5, 10ms or 4j. The kernel's values are unsigned; those past a long are as good as it. */
  static Optional<Quantity> parse(String text) {
    Matcher literal = LITERAL.matcher(text);
    if (!literal.matches()) {
      return Optional.empty();
    }
    long number =
        new BigInteger(literal.group(1)).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    return Optional.of(
        switch (Objects.requireNonNullElse(literal.group(2), "")) {
          case "ns" -> new Quantity(number, Unit.NANOS);
          case "us" -> new Quantity(times(number, 1_000), Unit.NANOS);
          case "ms" -> new Quantity(times(number, 1_000_000), Unit.NANOS);
          case "s" -> new Quantity(times(number, 1_000_000_000), Unit.NANOS);
          case "j" -> new Quantity(number, Unit.JIFFIES);
          default -> new Quantity(number, Unit.NONE);
        });
  }

  /** The product of two numbers that are not negative, or the largest long. */
  static long times(long first, long second) {
    return second != 0 && first > Long.MAX_VALUE / second ? Long.MAX_VALUE : first * second;
  }

  Quantity inUnitIfNone(Unit fallback) {
    return unit == Unit.NONE ? new Quantity(amount, fallback) : this;
  }

  @Override
  public String toString() {
    return switch (unit) {
      case NONE -> String.valueOf(amount);
      case JIFFIES -> Wording.count(amount, "jiffy", "jiffies");
      case NANOS -> {
        int digits =
            amount >= 1_000_000_000 ? 9 : amount >= 1_000_000 ? 6 : amount >= 1_000 ? 3 : 0;
        yield BigDecimal.valueOf(amount, digits).stripTrailingZeros().toPlainString()
            + List.of(" ns", " us", " ms", " s").get(digits / 3);
      }
    };
  }
}

package lockstep.simulator.internal.latency;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Writes durations for people. */
public final class Durations {
  private static final List<String> UNITS = List.of("ns", "µs", "ms", "s");

  private Durations() {}

  /** "850 ns", "42.212 µs", "1.5 ms": in the largest unit that fits, to three decimals at most. */
  public static String format(long nanos) {
    int unit = Math.min(UNITS.size() - 1, (Long.toString(nanos).length() - 1) / 3);
    BigDecimal value = BigDecimal.valueOf(nanos, 3 * unit).setScale(3, RoundingMode.HALF_UP);
    return value.stripTrailingZeros().toPlainString() + " " + UNITS.get(unit);
  }
}

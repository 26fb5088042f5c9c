package lockstep.simulator.internal.schedule.tasks;

import java.math.BigDecimal;

/**
 * What a tick is in the table's own numbers.
 *
 * @param unit such as "ms", or "" if the table names none
 */
public record TimeScale(BigDecimal tick, String unit) {
  public BigDecimal value(long ticks) {
    BigDecimal value = tick.multiply(BigDecimal.valueOf(ticks)).stripTrailingZeros();
    return value.setScale(Math.max(0, value.scale()));
  }

  public String format(long ticks) {
    return value(ticks).toPlainString();
  }

  public String withUnit(long ticks) {
    return (format(ticks) + " " + unit).strip();
  }
}

package lockstep.simulator.internal.schedule.table;

import java.math.BigDecimal;
import lockstep.simulator.internal.schedule.tasks.Policy;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks for besides the table.
 *
 * @param policy for every processor, whatever the table says
 * @param tick the step in which time passes, in the table's unit
 */
public record Overrides(@Nullable Policy policy, boolean nonPreemptive, @Nullable BigDecimal tick) {
  public static final Overrides NONE = new Overrides(null, false, null);
}

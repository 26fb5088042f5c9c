package lockstep.simulator.internal.binding;

import java.util.Map;
import java.util.function.IntUnaryOperator;
import lockstep.simulator.internal.trace.Field;
import lockstep.simulator.internal.trace.FieldValue;
import lockstep.simulator.internal.trace.Flags;
import lockstep.simulator.internal.trace.TraceLine;
import org.jspecify.annotations.Nullable;

/** What a rule reads from a line: a column, a flag or a field of the payload. */
public final class Subject {
  public static final long NO_NUMBER = FieldValue.NOT_A_NUMBER;

  private static final Map<String, IntUnaryOperator> FLAGS =
      Map.of(
          "irq_off", flags -> Flags.irqsOff(flags) ? 1 : 0,
          "preempt_off", flags -> Math.min(1, Flags.preemptDepth(flags)),
          "preempt_count", Flags::preemptDepth,
          "need_resched", flags -> Flags.needResched(flags) ? 1 : 0,
          "hardirq", flags -> Flags.hardIrq(flags) ? 1 : 0,
          "softirq", flags -> Flags.softIrq(flags) ? 1 : 0,
          "nmi", flags -> Flags.nmi(flags) ? 1 : 0);

  private enum Column {
    NONE,
    PID,
    CPU,
    TASK
  }

  private final @Nullable IntUnaryOperator flag;
  private final @Nullable Field field;
  private final Column column;

  public Subject(String name) {
    flag = FLAGS.get(name);
    column =
        switch (name) {
          case "common_pid" -> Column.PID;
          case "common_cpu", "cpu" -> Column.CPU;
          case "common_comm", "comm" -> Column.TASK;
          default -> Column.NONE;
        };
    boolean columnOnly = column != Column.NONE && name.startsWith("common_");
    field = flag != null || columnOnly ? null : Field.named(name);
  }

  boolean isFlag() {
    return flag != null;
  }

  /** The payload's field, which comes before a column of the same name; null if it has none. */
  @Nullable FieldValue field(TraceLine line) {
    FieldValue value = field == null ? null : line.field(field);
    return value != null && value.isPresent() ? value : null;
  }

  public long number(TraceLine line) {
    FieldValue value = field(line);
    return value != null ? value.number() : columnNumber(line);
  }

  long columnNumber(TraceLine line) {
    if (flag != null) {
      int flags = line.flags();
      return flags == Flags.NONE ? NO_NUMBER : flag.applyAsInt(flags);
    }
    int number =
        column == Column.PID ? line.pid() : column == Column.CPU ? line.cpu() : TraceLine.ABSENT;
    return number == TraceLine.ABSENT ? NO_NUMBER : number;
  }

  /** The running task's name if that is what it stands for, otherwise "". */
  String columnText(TraceLine line) {
    return column == Column.TASK ? line.task() : "";
  }
}

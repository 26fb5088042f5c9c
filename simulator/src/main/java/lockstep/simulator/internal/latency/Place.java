package lockstep.simulator.internal.latency;

import lockstep.simulator.internal.trace.Field;
import lockstep.simulator.internal.trace.TraceLine;

/**
 * A line of the trace, and who was running there.
 *
 * @param caller the function that the line names, or else its tracepoint
 * @param parent the function that called {@code caller}, or ""
 */
public record Place(
    long line, String timestamp, String task, int pid, String caller, String parent) {
  private static final Field CALLER = Field.named("caller");
  private static final Field PARENT = Field.named("parent");
  private static final String AT = "at ";

  static Place of(TraceLine line) {
    String caller = line.field(CALLER).toString();
    if (caller.isEmpty()) {
      String payload = line.payload();
      caller = payload.startsWith(AT) ? payload.substring(AT.length()) : line.name();
    }
    String parent = line.field(PARENT).toString();
    boolean telling = !parent.equals(caller) && !parent.startsWith("0x") && !parent.startsWith("(");
    return new Place(
        line.number(),
        line.timestamp(),
        TraceLine.printable(line.task()),
        line.pid(),
        TraceLine.printable(caller),
        telling ? TraceLine.printable(parent) : "");
  }

  /** "cyclictest-46", as ftrace writes it. */
  public String thread() {
    return pid == TraceLine.ABSENT ? task : task + "-" + pid;
  }

  /** "_raw_spin_lock+0x1c from try_to_wake_up+0x40". */
  public String code() {
    return parent.isEmpty() ? caller : caller + " from " + parent;
  }
}

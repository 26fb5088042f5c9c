package lockstep.simulator.internal.replay;

import java.util.OptionalInt;

/**
 * How to replay.
 *
 * @param pid the thread of interest; for a per-task model that needs none, the only task to watch
 * @param maxViolations how many violations are listed in full; all are counted
 * @param monitor the kernel monitor whose own lines are replayed instead of tracepoints, or ""
 */
public record ReplayOptions(
    OptionalInt pid, Sync sync, int maxViolations, boolean stopOnViolation, String monitor) {

  public static final ReplayOptions DEFAULT =
      new ReplayOptions(OptionalInt.empty(), Sync.AUTO, 1000, false, "");

  /** How an instance finds its state: at first, after a violation and after a loss. */
  public enum Sync {
    /** By start events if the binding has any, else by inference; a list begins as INITIAL. */
    AUTO,
    /** It waits for a start event, as the kernel's monitors do. */
    START,
    /** It begins from every reachable state, and narrows them with each event. */
    INFER,
    /** It begins in the initial state, and later recovers as AUTO does. */
    INITIAL
  }

  public ReplayOptions withPid(int value) {
    return new ReplayOptions(OptionalInt.of(value), sync, maxViolations, stopOnViolation, monitor);
  }

  public ReplayOptions withSync(Sync value) {
    return new ReplayOptions(pid, value, maxViolations, stopOnViolation, monitor);
  }
}

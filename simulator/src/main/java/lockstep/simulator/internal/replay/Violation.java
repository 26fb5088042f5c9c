package lockstep.simulator.internal.replay;

import java.util.List;
import lockstep.simulator.internal.binding.InstanceKey;

/**
 * An event that the model refused, and why.
 *
 * @param cpu the line's CPU, or -1
 * @param pid the watched task if the model is per task, otherwise the running one, or -1
 * @param instance an {@link InstanceKey}
 * @param event the refused event, or {@link #TIMEOUT}
 * @param text the line itself
 * @param missing a shortest run of events that would have made it legal; empty if none was found
 * @param contradiction what the line's flags say against the model's state, such as "preemption was
 *     off", which marks a gap in the tracing; otherwise ""
 * @param reason the guard or invariant that failed, or ""
 */
public record Violation(
    long line,
    String timestamp,
    int cpu,
    long pid,
    long instance,
    String event,
    String text,
    List<Refusal> blockedBy,
    List<String> missing,
    String contradiction,
    String reason) {

  /** The event of a violation that a timer gave, as the kernel calls it. */
  public static final String TIMEOUT = "none";

  /**
   * An automaton that refuses.
   *
   * @param states the states in which it does; several only while its state is uncertain
   * @param certain false if it refuses only in some of the states that the model may be in, and
   *     others refuse in the rest
   * @param sinceLine the line that put it there, or 0 if it has been there from the start
   * @param accepts the events of its alphabet that it would have taken
   * @param recent the last few events of its alphabet on this instance, oldest first
   */
  public record Refusal(
      String automaton,
      List<String> states,
      boolean certain,
      long sinceLine,
      List<String> accepts,
      List<Past> recent) {

    /** "a", or "a or b". */
    public String state() {
      return String.join(" or ", states);
    }
  }

  /** An earlier event. */
  public record Past(long line, String event) {}

  public boolean isTracingGap() {
    return !contradiction.isEmpty();
  }
}

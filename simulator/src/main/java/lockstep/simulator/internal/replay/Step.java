package lockstep.simulator.internal.replay;

import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.inference.StateSet;
import org.jspecify.annotations.Nullable;

/**
 * What one event did to one instance.
 *
 * @param instance an {@link InstanceKey}
 * @param event its number in the model's tables, or {@link #TIMEOUT}
 * @param before null if the instance was not being watched
 * @param after null if it is not being watched now, as after a violation
 */
public record Step(
    long line,
    long instance,
    int event,
    Outcome outcome,
    @Nullable StateSet before,
    @Nullable StateSet after) {

  /** In place of an event, when a timer ran out. */
  public static final int TIMEOUT = -1;

  /** What became of the event. */
  public enum Outcome {
    ACCEPTED,
    REFUSED,
    /** It began the watching, and was not itself run. */
    STARTED,
    /** The instance was not being watched, or has just lost its place through no fault. */
    IGNORED
  }
}

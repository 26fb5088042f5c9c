package lockstep.simulator.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place in a run's history: a product state, and the event that led to it. */
public final class Step {
  /** The {@link #event} of a run's start. */
  public static final int START = -1;

  private final @Nullable Step previous;
  private final int event;
  private final int[] state;
  private final int depth;
  private final List<Step> continuations = new ArrayList<>(1);
  private @Nullable Step next;

  Step(@Nullable Step previous, int event, int[] state) {
    this.previous = previous;
    this.event = event;
    this.state = state;
    this.depth = previous == null ? 0 : previous.depth + 1;
  }

  public Optional<Step> previous() {
    return Optional.ofNullable(previous);
  }

  /** The continuation that was visited last. */
  public Optional<Step> next() {
    return Optional.ofNullable(next);
  }

  public int event() {
    return event;
  }

  /** One state per automaton. The array is shared: do not change it. */
  public int[] state() {
    return state;
  }

  /** The number of events since the start. */
  public int depth() {
    return depth;
  }

  /** Every step that has been taken from here, oldest first. */
  public List<Step> continuations() {
    return Collections.unmodifiableList(continuations);
  }

  /** The continuation by this event to this state, which is added if it is new. */
  Step continuation(int byEvent, int[] target) {
    for (Step known : continuations) {
      if (known.event == byEvent && Arrays.equals(known.state, target)) {
        return known;
      }
    }
    Step added = new Step(this, byEvent, target);
    continuations.add(added);
    if (next == null) {
      next = added;
    }
    return added;
  }

  /** Makes this the step that going forward from the previous one comes to. */
  void prefer() {
    if (previous != null) {
      previous.next = this;
    }
  }
}

package lockstep.simulator.internal.debug;

import lockstep.simulator.internal.binding.InstanceKey;
import lockstep.simulator.internal.inference.StateSet;
import org.jspecify.annotations.Nullable;

/** One instance's part of a {@link Timeline}, bucket by bucket. */
public final class Lane {
  /** What {@link #state} gives while the instance is not being watched. */
  public static final int UNWATCHED = -2;

  final @Nullable Activity[] activities;
  final @Nullable StateSet[] atEnd;
  final int[] violations;
  final boolean[] losses;
  private final long instance;

  Lane(long instance, int buckets) {
    this.instance = instance;
    activities = new Activity[buckets];
    atEnd = new StateSet[buckets];
    violations = new int[buckets];
    losses = new boolean[buckets];
  }

  /** An {@link InstanceKey}. */
  public long instance() {
    return instance;
  }

  public int events(int bucket) {
    Activity activity = activities[bucket];
    return activity == null ? 0 : activity.events;
  }

  public int violations(int bucket) {
    return violations[bucket];
  }

  /** Whether events that may have been this instance's were lost. */
  public boolean hasLoss(int bucket) {
    return losses[bucket];
  }

  /**
   * The automaton's state at the bucket's end, {@link StateSet#UNCERTAIN} or {@link #UNWATCHED}.
   */
  public int state(int bucket, int automaton) {
    StateSet states = atEnd[bucket];
    return states == null ? UNWATCHED : states.known(automaton);
  }

  /** Whether the automaton was, or may have been, in another state too during the bucket. */
  public boolean isMixed(int bucket, int automaton) {
    Activity activity = activities[bucket];
    return activity != null
        && activity.spread != null
        && activity.spread.known(automaton) == StateSet.UNCERTAIN;
  }
}

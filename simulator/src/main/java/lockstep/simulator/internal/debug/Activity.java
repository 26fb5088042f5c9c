package lockstep.simulator.internal.debug;

import lockstep.simulator.internal.inference.Spread;
import lockstep.simulator.internal.inference.StateSet;
import lockstep.simulator.internal.replay.Step;
import org.jspecify.annotations.Nullable;

/** What one instance did over a run of lines. */
final class Activity {
  final long instance;
  int events;

  /** Its states at the end; null if it was not being watched then. */
  @Nullable StateSet last;

  /** All the states that it was in; null if it was never watched. */
  @Nullable Spread spread;

  Activity(long instance) {
    this.instance = instance;
  }

  void add(Step step) {
    events++;
    last = step.after();
    if (spread == null) {
      StateSet first = step.before() != null ? step.before() : last;
      spread = first == null ? null : Spread.of(first);
    }
    if (spread != null && last != null) {
      spread.add(last);
    }
  }

  /** Takes in what it did next, counting {@code share} of the events. */
  void add(Activity later, int share) {
    events += share;
    last = later.last;
    if (later.spread != null && spread != null) {
      spread.add(later.spread);
    } else if (later.spread != null) {
      spread = later.spread.copy();
    }
  }
}

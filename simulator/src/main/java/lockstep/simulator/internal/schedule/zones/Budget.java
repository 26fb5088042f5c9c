package lockstep.simulator.internal.schedule.zones;

import java.time.Duration;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;

/** What all the searches of one analysis may spend together. */
public final class Budget {
  /** Once the verdict is known, sharper figures get only this part of the time. */
  private static final int POLISHING_DIVISOR = 6;

  private final long maxStates;
  private final Duration time;
  private final Progress progress;
  private final long started = System.nanoTime();
  private long states;

  public Budget(long maxStates, Duration time, Progress progress) {
    this.maxStates = maxStates;
    this.time = time;
    this.progress = progress;
  }

  /** The symbolic states stored so far. */
  public long states() {
    return states;
  }

  void countState() {
    if (++states % 4096 == 0) {
      progress.report("Exploring: " + Wording.count(states, "state"), -1);
    }
  }

  /** Throws a {@link LimitException} if the search must stop. */
  void check(long bytesHeld, boolean verdictKnown) {
    progress.stopIfCancelled();
    long millis = time.toMillis() / (verdictKnown ? POLISHING_DIVISOR : 1);
    if (states > maxStates) {
      throw new LimitException("the limit of " + Wording.count(maxStates, "state"));
    }
    if (bytesHeld > Runtime.getRuntime().maxMemory() / 3) {
      throw new LimitException("the memory limit, after " + Wording.count(states, "state"));
    }
    if ((System.nanoTime() - started) / 1_000_000 > millis) {
      throw new LimitException("the time limit, after " + Wording.count(states, "state"));
    }
  }
}

package lockstep.model.internal.check.search;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Progress;
import lockstep.model.internal.support.Wording;

/** The time, memory and cores that one engine may use. Thread-safe. */
public final class Budget {
  private final Progress progress;
  private final Duration time;
  private final long started;
  private final long bytes;
  private final BooleanSupplier shared;
  private final BooleanSupplier outrun;

  public Budget(Progress progress, Duration time, long bytes) {
    this(progress, time, System.nanoTime(), bytes, () -> false, () -> false);
  }

  private Budget(
      Progress progress,
      Duration time,
      long started,
      long bytes,
      BooleanSupplier shared,
      BooleanSupplier outrun) {
    this.progress = progress;
    this.time = time;
    this.started = started;
    this.bytes = bytes;
    this.shared = shared;
    this.outrun = outrun;
  }

  /** The same deadline with no more than this much memory. */
  public Budget atMost(long fewerBytes) {
    return new Budget(progress, time, started, Math.min(bytes, fewerBytes), shared, outrun);
  }

  /** For an engine that leaves half the memory and a core to a rival, and stops if that wins. */
  public Budget against(BooleanSupplier rivalRuns, BooleanSupplier rivalWon) {
    return new Budget(progress, time, started, bytes, rivalRuns, rivalWon);
  }

  public int cores() {
    return Math.max(
        1, Runtime.getRuntime().availableProcessors() - (shared.getAsBoolean() ? 1 : 0));
  }

  public void report(String activity, double fraction) {
    progress.report(activity, fraction);
  }

  public void stopIfCancelled() {
    progress.stopIfCancelled();
    if (outrun.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** Throws if the work is cancelled, late, or holds more than its share of memory. */
  public void check(long bytesInUse) {
    stopIfCancelled();
    if (Duration.ofNanos(System.nanoTime() - started).compareTo(time) > 0) {
      throw new LimitException(
          "the time limit of " + Wording.count(time.toSeconds(), "second") + " ran out");
    }
    if (bytesInUse > (shared.getAsBoolean() ? bytes / 2 : bytes)) {
      throw new LimitException(outOfMemory());
    }
  }

  public String outOfMemory() {
    return "the search ran out of memory (JAVA_OPTS=-Xmx... gives it more)";
  }
}

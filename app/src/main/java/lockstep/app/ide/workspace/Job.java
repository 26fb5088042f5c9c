package lockstep.app.ide.workspace;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import lockstep.model.internal.support.Progress;

/** One piece of background work. */
public final class Job implements Progress {
  private final long started = System.nanoTime();
  private final Consumer<Throwable> failed;
  private volatile String activity;
  private volatile double fraction = -1;
  private volatile boolean cancelled;

  Job(String title, Consumer<Throwable> failed) {
    this.activity = title;
    this.failed = failed;
  }

  @Override
  public void report(String newActivity, double newFraction) {
    activity = newActivity;
    fraction = newFraction;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  /** Stops it and drops its result. */
  public void cancel() {
    cancelled = true;
  }

  /** Stops it at the user's wish, and tells its owner so. */
  public void abort() {
    if (!cancelled) {
      cancel();
      failed.accept(new CancellationException());
    }
  }

  public String activity() {
    return activity;
  }

  public double fraction() {
    return fraction;
  }

  public long elapsedMillis() {
    return (System.nanoTime() - started) / 1_000_000;
  }
}

package lockstep.app.cli.support;

import java.io.PrintWriter;
import lockstep.model.internal.support.Progress;

/** One line of progress that is redrawn in place, once the work has proved to be slow. */
public final class ProgressLine implements Progress, AutoCloseable {
  private static final String CLEAR_LINE = "\r\u001b[K";
  private static final long INTERVAL_NANOS = 400_000_000;

  private final PrintWriter err;
  private final boolean visible;
  private long lastDrawn = System.nanoTime();
  private boolean drawn;

  ProgressLine(PrintWriter err, boolean visible) {
    this.err = err;
    this.visible = visible;
  }

  @Override
  public synchronized void report(String activity, double fraction) {
    if (visible && System.nanoTime() - lastDrawn >= INTERVAL_NANOS) {
      lastDrawn = System.nanoTime();
      drawn = true;
      err.print(CLEAR_LINE + activity + (fraction < 0 ? "" : " " + (int) (fraction * 100) + "%"));
      err.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (drawn) {
      drawn = false;
      err.print(CLEAR_LINE);
      err.flush();
    }
  }
}

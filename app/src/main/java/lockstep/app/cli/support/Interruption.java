package lockstep.app.cli.support;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Lets a command sum up at Ctrl+C. The process still ends with the signal's own exit code, so what
 * was cut short never looks like a pass.
 */
public final class Interruption {
  private static final long PATIENCE_SECONDS = 10;

  private final CountDownLatch finished = new CountDownLatch(1);

  /** At a signal, calls {@code wrapUp}; if that says true, waits for the command to finish. */
  void handleBy(BooleanSupplier wrapUp) {
    Runnable hook =
        () -> {
          try {
            if (finished.getCount() > 0
                && wrapUp.getAsBoolean()
                && !finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
              System.err.println("lockstep: stopped before the summary was ready");
            }
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(hook, "interruption"));
  }

  /** All that the command had to say has been written. */
  void finish() {
    finished.countDown();
  }
}

package lockstep.model.internal.support;

import java.util.concurrent.CancellationException;

/** How long work reports to its caller and learns that it should stop. Thread-safe. */
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = (activity, fraction) -> {};

  /**
   * Says what is going on.
   *
   * @param fraction from 0 to 1, or negative when the end is unknown
   */
  void report(String activity, double fraction);

  default boolean isCancelled() {
    return false;
  }

  /** Throws {@link CancellationException} once the caller has lost interest. */
  default void stopIfCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
